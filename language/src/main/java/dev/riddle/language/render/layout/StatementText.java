package dev.riddle.language.render.layout;

import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Statement;
import java.util.Locale;
import java.util.stream.Collectors;

/** Statements and their instances in the author's words, on one line. */
public final class StatementText {
  private static final int LONGEST_BODY = 80;

  private StatementText() {}

  /** Such as {@code hint "given" (r = 1, c = 2)}. */
  public static String title(Instance instance) {
    Statement statement = instance.statement();
    String label = statement.label() == null ? "" : " \"" + statement.label() + "\"";
    String keyword = statement.kind().name().toLowerCase(Locale.ROOT);
    return Glyphs.printable((keyword + label + " " + instance.bindingsText()).strip());
  }

  /** The line, the title and the start of the expression. */
  public static String cite(Instance instance) {
    String body = Glyphs.printable(Glyphs.shorten(body(instance.statement()), LONGEST_BODY));
    return "line " + instance.span().line() + ": " + title(instance) + ": " + body;
  }

  /** What stands between the label and the semicolon. */
  static String body(Statement statement) {
    String source = statement.span().source().text();
    String rest = source.substring(statement.head().end(), statement.span().end()).strip();
    int start = rest.startsWith(":") ? 1 : 0;
    int end = rest.length() - (rest.endsWith(";") ? 1 : 0);
    String body = rest.substring(start, end).strip();
    return body.lines().map(String::strip).collect(Collectors.joining(" "));
  }
}
