package dev.riddle.language.syntax.token;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Diagnostic.Fix;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.token.Token.Kind;
import dev.riddle.language.syntax.xtext.parser.antlr.internal.InternalRiddleLexer;
import dev.riddle.solver.budget.Budget;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;

/** Runs the generated lexer, and takes over where text is unclosed or in a foreign style. */
final class Scanner {
  private static final String TRIPLE_QUOTE = "\"\"\"";
  private static final String FOREIGN_DOUBLE_QUOTES = "“”„«»";
  private static final String FOREIGN_SINGLE_QUOTES = "'‘’`";

  private static final int POLL_INTERVAL = 4096;

  private final Source source;
  private final String text;
  private final Budget budget;
  private final ANTLRStringStream characters;
  private final InternalRiddleLexer lexer;
  private final List<Token> code = new ArrayList<>();
  private final List<Token> comments = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  Scanner(Source source, Budget budget) {
    this.source = source;
    this.text = source.text();
    this.budget = budget;
    this.characters = new ANTLRStringStream(Alphabet.fold(text), text.length());
    this.lexer = new InternalRiddleLexer(characters);
  }

  Tokens scan() {
    int offset = 0;
    for (int steps = 0; offset < text.length(); steps++) {
      if (steps % POLL_INTERVAL == 0) {
        budget.check();
      }
      offset = scanOne(offset);
    }
    code.add(Vocabulary.end(offset));
    return new Tokens(source, code, comments, errors);
  }

  /** Reads the token at an offset and returns the offset after it. */
  private int scanOne(int start) {
    char first = text.charAt(start);
    if (first == '<' && text.startsWith("-", start + 1) && !text.startsWith(">", start + 2)) {
      // The lexer cannot back out of "<->" to read a<-1.
      return add(Vocabulary.token("<", start, start + 1));
    }
    if (first == '#' || ((first == '%' || text.startsWith("-- ", start)) && atStatementStart())) {
      return foreignComment(start, first == '-' ? 2 : 1);
    }
    characters.seek(start);
    int type = lexer.nextToken().getType();
    int end = characters.index();
    return switch (type) {
      case InternalRiddleLexer.RULE_SPACE -> end;
      case InternalRiddleLexer.RULE_LINE_COMMENT, InternalRiddleLexer.RULE_BLOCK_COMMENT ->
          add(Kind.COMMENT, start, end, false);
      case InternalRiddleLexer.RULE_INTEGER -> add(Kind.INTEGER, start, end, false);
      case InternalRiddleLexer.RULE_STRING -> add(Kind.STRING, start, end, false);
      case InternalRiddleLexer.RULE_GRID -> add(Kind.GRID, start, end, false);
      case InternalRiddleLexer.RULE_NAME -> add(Vocabulary.name(nfc(start, end), start, end));
      case InternalRiddleLexer.RULE_STRAY, org.antlr.runtime.Token.INVALID_TOKEN_TYPE ->
          unreadable(start);
      default -> add(Vocabulary.token(text.substring(start, end), start, end));
    };
  }

  private String nfc(int start, int end) {
    String name = text.substring(start, end);
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  private boolean atStatementStart() {
    return code.isEmpty() || code.get(code.size() - 1).delimitsStatement();
  }

  private int unreadable(int start) {
    char first = text.charAt(start);
    if (text.startsWith("/*", start)) {
      report(start, start + 2, "this comment is never closed; end it with '*/'");
      return add(Kind.COMMENT, start, text.length(), true);
    }
    if (text.startsWith(TRIPLE_QUOTE, start)) {
      report(start, start + 3, "this grid is never closed; end it with " + TRIPLE_QUOTE);
      return add(Kind.GRID, start, text.length(), true);
    }
    if (first == '"') {
      return misquotedString(start, FOREIGN_DOUBLE_QUOTES);
    }
    if (FOREIGN_DOUBLE_QUOTES.indexOf(first) >= 0) {
      return misquotedString(start, FOREIGN_DOUBLE_QUOTES + '"');
    }
    if (FOREIGN_SINGLE_QUOTES.indexOf(first) >= 0 && !followsWord(start)) {
      return misquotedString(start, FOREIGN_SINGLE_QUOTES);
    }
    return add(Kind.STRAY, start, text.offsetByCodePoints(start, 1), false);
  }

  private boolean followsWord(int offset) {
    return offset > 0 && Alphabet.continuesName(text.codePointBefore(offset));
  }

  private int misquotedString(int start, String closingQuotes) {
    int close = find(closingQuotes + "\r\n", start + 1);
    if (close == text.length() || closingQuotes.indexOf(text.charAt(close)) < 0) {
      String message =
          text.charAt(start) == '"'
              ? "this string is never closed; end it with a quote (\") on the same line"
              : "this quote starts no string; a string stands between straight double quotes (\")";
      report(start, close, message);
      return add(Kind.STRING, start, close, true);
    }
    String straight = '"' + text.substring(start + 1, close).replace("\"", "\\\"") + '"';
    report(
        start,
        close + 1,
        "a string needs straight double quotes (\"), not curly or single quotes",
        new Fix("Use straight quotes", new Span(source, start, close + 1), straight));
    return add(Kind.STRING, start, close + 1, false);
  }

  private int foreignComment(int start, int length) {
    Span sign = new Span(source, start, start + length);
    String message = "a comment starts with '//', not '" + sign.text() + "'";
    errors.add(Diagnostic.error(sign, message, new Fix("Change to '//'", sign, "//")));
    return add(Kind.COMMENT, start, find("\r\n", start), false);
  }

  private int find(String anyOf, int from) {
    int offset = from;
    while (offset < text.length() && anyOf.indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return offset;
  }

  private void report(int start, int end, String message, Fix... fixes) {
    errors.add(Diagnostic.error(new Span(source, start, end), message, fixes));
  }

  private int add(Kind kind, int start, int end, boolean unclosed) {
    int type =
        switch (kind) {
          case INTEGER -> InternalRiddleLexer.RULE_INTEGER;
          case STRING -> InternalRiddleLexer.RULE_STRING;
          case GRID -> InternalRiddleLexer.RULE_GRID;
          default -> InternalRiddleLexer.RULE_STRAY;
        };
    return add(new Token(kind, type, text.substring(start, end), start, end, unclosed));
  }

  private int add(Token token) {
    (token.kind() == Kind.COMMENT ? comments : code).add(token);
    return token.end();
  }
}
