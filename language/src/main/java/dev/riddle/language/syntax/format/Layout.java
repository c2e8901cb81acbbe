package dev.riddle.language.syntax.format;

import dev.riddle.language.source.Source;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.token.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Prints the tokens of a well-formed model, and decides on line breaks and indentation. */
final class Layout {
  private static final int INDENT = 2;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Set<String> NEVER_FIRST = Set.of(",", ";", ":", "{");

  /** What an open bracket holds. */
  private enum Content {
    ELEMENTS,
    STATEMENTS,
    STATEMENT_ON_ONE_LINE
  }

  private record Bracket(Content content, int indent) {}

  private final Source source;
  private final List<Token> tokens;
  private final Spacing spacing;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Bracket> open = new ArrayDeque<>();

  /** The first word of the statement being printed; empty between statements. */
  private String keyword = "";

  private int lineIndent;
  private boolean breakDue;

  Layout(ParsedModel parsed) {
    this.source = parsed.tokens().source();
    this.tokens = parsed.tokens().all();
    this.spacing = new Spacing(parsed);
    this.lineEnd = lineEndOf(source);
    open.push(new Bracket(Content.STATEMENTS, -INDENT));
  }

  private static String lineEndOf(Source source) {
    return source.lineCount() == 1
        ? "\n"
        : source.text().substring(source.lineText(1).length(), source.lineStart(2));
  }

  String print() {
    if (source.text().startsWith(BYTE_ORDER_MARK)) {
      out.append(BYTE_ORDER_MARK);
    }
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (i > 0) {
        separate(tokens.get(i - 1), token);
      }
      out.append(token.span(source).text().stripTrailing());
      if (token.kind() != Token.Kind.COMMENT) {
        follow(i);
      }
    }
    return out.append(tokens.isEmpty() ? "" : lineEnd).toString();
  }

  private void separate(Token before, Token token) {
    int breaks = breaksBetween(before, token);
    if (breaks > 0) {
      lineIndent = indentOf(token);
      out.append(lineEnd.repeat(breaks)).append(" ".repeat(lineIndent));
      breakDue = false;
    } else if (spacing.separates(before, token)) {
      out.append(' ');
    }
  }

  private int breaksBetween(Token before, Token token) {
    int written = source.lineAt(token.start()) - source.lineAt(before.end());
    if (token.isAny(NEVER_FIRST) && before.kind() != Token.Kind.COMMENT) {
      return 0;
    }
    boolean endsBlock = token.is("}") && open.getFirst().content() == Content.STATEMENTS;
    boolean due = endsBlock || (breakDue && token.kind() != Token.Kind.COMMENT);
    int most = before.opensBracket() || token.closesBracket() ? 1 : 2;
    return Math.min(most, Math.max(written, due ? 1 : 0));
  }

  private int indentOf(Token token) {
    Bracket bracket = open.getFirst();
    if (token.closesBracket()) {
      return bracket.indent();
    }
    int inside = bracket.indent() + INDENT;
    if (bracket.content() == Content.ELEMENTS || keyword.isEmpty()) {
      return inside;
    }
    // The head of a loop goes on further in than its body.
    return inside + (keyword.equals("for") ? 2 * INDENT : INDENT);
  }

  /** Tracks brackets and statements past the token at an index. */
  private void follow(int index) {
    Token token = tokens.get(index);
    if (keyword.isEmpty()) {
      keyword = token.text();
    }
    if (token.is("{")) {
      openBrace(index);
    } else if (token.opensBracket()) {
      open.push(new Bracket(Content.ELEMENTS, lineIndent));
    } else if (token.closesBracket()) {
      open.pop();
    }
    if (token.is(";") || token.is("}")) {
      startStatement();
    }
  }

  private void openBrace(int index) {
    int indent = open.getFirst().indent() + INDENT;
    if (keyword.equals("enum")) {
      open.push(new Bracket(Content.ELEMENTS, indent));
      return;
    }
    Content content = isOneLiner(index) ? Content.STATEMENT_ON_ONE_LINE : Content.STATEMENTS;
    open.push(new Bracket(content, indent));
    startStatement();
  }

  private void startStatement() {
    keyword = "";
    breakDue = open.getFirst().content() == Content.STATEMENTS;
  }

  /** Whether the block at an index has at most one simple statement, and is written on one line. */
  private boolean isOneLiner(int brace) {
    int statements = 0;
    for (int i = brace + 1; statements <= 1 && !tokens.get(i).is("{"); i++) {
      Token token = tokens.get(i);
      if (token.is("}")) {
        return source.lineAt(token.start()) == source.lineAt(tokens.get(brace).start());
      }
      statements += token.is(";") ? 1 : 0;
    }
    return false;
  }
}
