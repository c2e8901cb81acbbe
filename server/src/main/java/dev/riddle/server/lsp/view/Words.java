package dev.riddle.server.lsp.view;

import dev.riddle.language.compile.Size;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import dev.riddle.language.render.layout.Glyphs;
import dev.riddle.language.source.Span;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Wording that several features share. */
public final class Words {
  private static final int LABEL_LENGTH = 60;

  private Words() {}

  /** Digits are not grouped, because scripts read these numbers too. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String size(Size size) {
    return count(size.clauses(), "clause") + ", " + count(size.variables(), "variable");
  }

  /** The first few items, and how many more there are. */
  public static <T> String some(List<T> items, int most, Function<T, String> name) {
    String first = items.stream().limit(most).map(name).collect(Collectors.joining(", "));
    return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
  }

  /** Such as {@code hint "given" (r = 1, c = 2)}; without a label, the statement's own text. */
  public static String instance(Instance instance) {
    return (statement(instance.statement()) + " " + instance.bindingsText()).strip();
  }

  static String statement(Statement statement) {
    Span named = statement.label() != null ? statement.head() : statement.span();
    String text = named.text().replaceAll("\\s+", " ").replaceFirst("[:;]$", "");
    return Glyphs.printable(Glyphs.shorten(text, LABEL_LENGTH));
  }
}
