package dev.riddle.server.lsp.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.render.data.SolutionCsv;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.svg.SheetSvg;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.language.render.text.Style;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.client.Fields;
import java.util.List;
import java.util.stream.IntStream;

/** The solutions of a listing as pictures for a gallery, and as files. */
final class ListingViews {
  private static final int LONGEST_PAGE = 200;
  private static final int MOST_PICTURES = 1000;

  private ListingViews() {}

  static JsonObject page(Listing listing, Fields arguments) {
    int start = arguments.whole("start", 0).orElse(0);
    int length = Math.min(arguments.whole("count", 0).orElse(LONGEST_PAGE), LONGEST_PAGE);
    JsonArray cards = new JsonArray();
    listing
        .found()
        .ifPresent(
            found -> {
              for (int i = start; i < found.count() && i - start < length; i++) {
                cards.add(card(found, i));
              }
            });
    JsonObject page = new JsonObject();
    page.add("solutions", cards);
    return page;
  }

  private static JsonObject card(Listing.Found found, int index) {
    Sheet sheet = sheet(found, index);
    JsonObject card = new JsonObject();
    card.addProperty("number", index + 1);
    card.addProperty("svg", SheetSvg.inline(sheet));
    card.addProperty("text", SheetText.render(sheet, Style.PLAIN));
    return card;
  }

  private static Sheet sheet(Listing.Found found, int index) {
    Assignment previous = index == 0 ? null : found.solutions().get(index - 1).values();
    return Sheet.of(found.model(), found.solutions().get(index).values(), previous);
  }

  static JsonObject export(Listing listing, Fields arguments) {
    String format = arguments.text("format").orElseThrow(() -> Fields.missing("format"));
    Listing.Found found =
        listing.found().orElseThrow(() -> Failures.failed("There are no solutions to export."));
    return switch (format) {
      case "json" -> json(found);
      case "csv" -> csv(found);
      case "svg" -> svg(found);
      default -> throw Failures.invalid("\"format\" must be json, csv or svg");
    };
  }

  private static JsonObject json(Listing.Found found) {
    SolutionsJson json = new SolutionsJson(found.model());
    boolean hasRoom = true;
    while (hasRoom && json.count() < found.count()) {
      hasRoom = json.add(found.solutions().get(json.count()));
    }
    JsonObject fields = new JsonObject();
    fields.addProperty("complete", found.complete() && json.count() == found.count());
    return file(json.finish(fields) + "\n", json.count(), found);
  }

  private static JsonObject csv(Listing.Found found) {
    SolutionCsv csv = new SolutionCsv(found.model());
    StringBuilder text = new StringBuilder(csv.header());
    int count = 0;
    while (count < found.count() && text.length() < SolutionsJson.MOST_CHARACTERS) {
      text.append(csv.row(found.solutions().get(count++).values()));
    }
    return file(text.toString(), count, found);
  }

  private static JsonObject svg(Listing.Found found) {
    List<Sheet> sheets =
        IntStream.range(0, Math.min(found.count(), MOST_PICTURES))
            .mapToObj(index -> Sheet.of(found.model(), found.solutions().get(index).values()))
            .toList();
    return file(SheetSvg.file(sheets), sheets.size(), found);
  }

  private static JsonObject file(String text, int count, Listing.Found found) {
    JsonObject file = new JsonObject();
    file.addProperty("text", text);
    file.addProperty("count", count);
    file.addProperty("omitted", found.count() - count);
    return file;
  }
}
