package dev.riddle.language.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.Mutations;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.Texts;
import dev.riddle.language.syntax.format.Formatter;
import dev.riddle.solver.budget.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature must give a well-formed answer for any text that typing passes through. */
class HalfTypedTextTest {
  private static final int ROUNDS = Integer.getInteger("riddle.mutations", 500);

  static List<String> examples() {
    return Texts.examples();
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void prefixes(String example) {
    prefixLengths(example).forEach(length -> check(example.substring(0, length), length));
  }

  /** Cuts within one token are much alike, so one stands for all unless more is asked for. */
  private static IntStream prefixLengths(String example) {
    if (Boolean.getBoolean("riddle.everyPrefix")) {
      return IntStream.rangeClosed(0, example.length());
    }
    return Texts.parse(example).tokens().all().stream()
        .flatMapToInt(token -> IntStream.of((token.start() + token.end() + 1) / 2, token.end()))
        .distinct();
  }

  @Test
  void damagedTexts() {
    List<String> examples = examples();
    Random random = new Random(4);
    for (int round = 0; round < ROUNDS; round++) {
      String text =
          round % 2 == 0
              ? Mutations.soup(random)
              : Mutations.of(examples.get(random.nextInt(examples.size())), random);
      check(text, random.nextInt(text.length() + 1));
    }
  }

  private static void check(String text, int cursor) {
    assertThatCode(() -> askEverything(Texts.parse(text), cursor))
        .as("at %d of %s", cursor, text)
        .doesNotThrowAnyException();
  }

  private static void askEverything(ParsedModel parsed, int cursor) {
    assertThat(Completions.at(parsed, cursor, Budget.standard()).word().touches(cursor)).isTrue();
    CallSignature.at(parsed, cursor).ifPresent(call -> assertThat(call.label()).contains("("));
    checkNavigation(parsed, cursor);
    checkOutline(Outline.of(parsed.model()));
    assertThat(Folding.of(parsed)).allMatch(region -> region.firstLine() < region.lastLine());
    checkColors(Coloring.of(parsed));
    if (parsed.wellFormed()) {
      String formatted = Formatter.format(parsed);
      assertThat(Formatter.format(Texts.parse(formatted))).isEqualTo(formatted);
    }
  }

  private static void checkNavigation(ParsedModel parsed, int cursor) {
    List<Span> spans =
        Navigation.occurrences(parsed, cursor).stream().map(each -> each.name().span()).toList();
    Navigation.definition(parsed, cursor).ifPresent(found -> assertThat(spans).contains(found));
    try {
      assertThat(Rename.places(parsed, cursor, "fresh", Budget.standard())).isEqualTo(spans);
    } catch (Rename.RefusedException refusal) {
      assertThat(parsed.hasErrors() || Navigation.definition(parsed, cursor).isEmpty())
          .as(refusal.reason())
          .isTrue();
    }
  }

  private static void checkOutline(List<OutlineEntry> entries) {
    for (OutlineEntry entry : entries) {
      assertThat(entry.title()).isNotBlank();
      assertThat(entry.head().start()).isBetween(entry.span().start(), entry.head().end());
      assertThat(entry.head().end()).isLessThanOrEqualTo(entry.span().end());
      checkOutline(entry.children());
    }
  }

  private static void checkColors(List<Coloring.Piece> pieces) {
    int end = 0;
    for (Coloring.Piece piece : pieces) {
      Span span = piece.span();
      boolean onOneLine = span.line() == span.source().lineAt(span.end());
      assertThat(span.start() >= end && span.end() > span.start() && onOneLine).isTrue();
      end = span.end();
    }
  }
}
