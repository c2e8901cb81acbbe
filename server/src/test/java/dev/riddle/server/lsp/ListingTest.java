package dev.riddle.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ListingTest {
  @AutoClose private final TestEditor editor = new TestEditor();

  @Test
  void pausesAtItsLimitAndGoesOnWithMore() {
    TestBuffer buffer = editor.open(Models.queens(8));
    int id = start(buffer, 40);
    assertThat(awaitState(id, "paused").count()).isEqualTo(40);
    buffer.execute("solutions.more", "id", id, "limit", 52);
    assertThat(awaitState(id, "complete").count()).isEqualTo(92);
  }

  @Test
  void stoppingAndGoingOnLosesAndRepeatsNothing() {
    TestBuffer buffer = editor.open(Models.queens(8));
    int id = start(buffer, 30);
    awaitState(id, "paused");
    assertThat(buffer.execute("solutions.stop", "id", id).get("state").getAsString())
        .isEqualTo("paused");
    buffer.execute("solutions.more", "id", id);
    awaitState(id, "complete");
    assertThat(export(buffer, id, "csv").lines()).hasSize(1 + 92).doesNotHaveDuplicates();
  }

  @Test
  void aHopelessSearchCanBeStopped() {
    TestBuffer buffer = editor.open(Models.PIGEONS);
    int id = start(buffer, 1);
    buffer.execute("solutions.stop", "id", id);
    assertThat(awaitState(id, "paused").count()).isZero();
  }

  @Test
  void pagesMarkWhatDiffersFromThePreviousSolutionAndKeepLabelsAsText() {
    TestBuffer buffer = editor.open("var x: 1..3; show \"<img onerror=a>\": x;");
    int id = start(buffer, 10);
    awaitState(id, "complete");
    List<String> pictures =
        page(buffer, id, 0, 10).map(card -> card.get("svg").getAsString()).toList();
    assertThat(pictures)
        .hasSize(3)
        .allSatisfy(
            svg -> assertThat(svg).startsWith("<svg").contains("&lt;img").doesNotContain("<img"));
    assertThat(pictures)
        .extracting(svg -> svg.contains("differs"))
        .containsExactly(false, true, true);
    assertThat(page(buffer, id, 2, 10).map(card -> card.get("number").getAsInt()))
        .containsExactly(3);
  }

  @Test
  void exportsKeepValuesOfEverySize() {
    TestBuffer buffer = editor.open("var x: [-129, -128, -127, 0, 127, 128, 1 << 70];");
    int id = start(buffer, 10);
    awaitState(id, "complete");
    List<String> values =
        List.of("-129", "-128", "-127", "0", "127", "128", "1180591620717411303424");
    JsonObject json = JsonParser.parseString(export(buffer, id, "json")).getAsJsonObject();
    assertThat(
            json.getAsJsonArray("solutions").asList().stream()
                .map(
                    solution ->
                        solution.getAsJsonObject().getAsJsonObject("values").get("x").toString()))
        .containsExactlyInAnyOrderElementsOf(values);
    assertThat(json.get("complete").getAsBoolean()).isTrue();
    assertThat(export(buffer, id, "csv").lines().skip(1))
        .containsExactlyInAnyOrderElementsOf(values);
    assertThat(export(buffer, id, "svg")).contains("<svg").contains(values);
  }

  @Test
  void holdsAHundredThousandSolutionsWithFewNotifications() {
    TestBuffer buffer = editor.open("var x[1..20]: bool;");
    int id = start(buffer, 1_000_000);
    assertThat(awaitState(id, "capped").count()).isEqualTo(100_000);
    assertThat(editor.inbox().all(Inbox.Listing.class)).hasSizeLessThan(5000);
    assertThat(page(buffer, id, 99_990, 50)).hasSize(10);
    assertThat(
            buffer.execute("solutions.export", "id", id, "format", "svg").get("omitted").getAsInt())
        .isEqualTo(99_000);
  }

  @Test
  void anEditOrANewListingDiscardsTheOld() {
    TestBuffer buffer = editor.open(Models.queens(6));
    int first = start(buffer, 1);
    int second = start(buffer, 1);
    assertThat(TestEditor.refusal(() -> buffer.execute("solutions.more", "id", first)).getCode())
        .isEqualTo(ResponseErrorCode.ContentModified.getValue());
    buffer.replace("6", "5");
    assertThat(TestEditor.refusal(() -> buffer.execute("solutions.page", "id", second)).getCode())
        .isEqualTo(ResponseErrorCode.ContentModified.getValue());
  }

  @Test
  void aModelWithErrorsFailsWithTheFirst() {
    assertThat(awaitState(start(editor.open("rule q;"), 1), "failed").message()).contains("line 1");
  }

  private static int start(TestBuffer buffer, int limit) {
    return buffer.execute("solutions.start", "limit", limit).get("id").getAsInt();
  }

  private Inbox.Listing awaitState(int id, String state) {
    return editor
        .inbox()
        .await(Inbox.Listing.class, listing -> listing.id() == id && listing.state().equals(state));
  }

  private static Stream<JsonObject> page(TestBuffer buffer, int id, int start, int count) {
    JsonObject page = buffer.execute("solutions.page", "id", id, "start", start, "count", count);
    return page.getAsJsonArray("solutions").asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static String export(TestBuffer buffer, int id, String format) {
    return buffer.execute("solutions.export", "id", id, "format", format).get("text").getAsString();
  }
}
