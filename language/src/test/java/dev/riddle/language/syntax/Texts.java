package dev.riddle.language.syntax;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Shorthands for tests that need only a text's syntax. */
public final class Texts {
  private Texts() {}

  public static ParsedModel parse(String text) {
    return Parser.parse(new Source("test.riddle", text), Budget.standard());
  }

  /** The text with the spans replaced, which are in order and do not overlap. */
  public static String replace(List<Span> spans, Function<Span, String> replacement) {
    StringBuilder text = new StringBuilder(spans.get(0).source().text());
    for (int i = spans.size() - 1; i >= 0; i--) {
      Span span = spans.get(i);
      text.replace(span.start(), span.end(), replacement.apply(span));
    }
    return text.toString();
  }

  public static String apply(Diagnostic.Fix fix) {
    return replace(List.of(fix.span()), span -> fix.replacement());
  }

  /** The texts of the models in the examples folder. */
  public static List<String> examples() {
    return Riddles.files(Path.of("../examples"), ".riddle").stream().map(Riddles::read).toList();
  }

  /** The tree without its places, to compare texts that differ only in layout or parentheses. */
  public static String shape(Object tree) {
    return tree.toString().replaceAll("(Span\\[[^]]*])|source=[\\w.]+@\\w+", "");
  }
}
