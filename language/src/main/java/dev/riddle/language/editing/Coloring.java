package dev.riddle.language.editing;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.names.Occurrence;
import dev.riddle.language.syntax.names.Symbol;
import dev.riddle.language.syntax.token.Token;
import dev.riddle.language.syntax.token.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what each piece of a text is, so that an editor can color it. */
public final class Coloring {
  /** The quotes and the cells of a grid, but not its rulers and blanks. */
  private static final Pattern GRID_PARTS = Pattern.compile("\"\"\"|(\\d+)|[\\p{L}\\p{M}]+");

  /** The classes of text. */
  public enum Kind {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    CONSTANT,
    UNKNOWN,
    PARAMETER,
    FUNCTION,
    BUILT_IN_FUNCTION,
    BUILT_IN_DOMAIN,
    ENUM,
    MEMBER,
    ENCODING
  }

  /** A piece of one line. */
  public record Piece(Span span, Kind kind, boolean declaration) {}

  private final Source source;
  private final Map<Integer, Occurrence> names = new HashMap<>();
  private final List<Piece> pieces = new ArrayList<>();

  private Coloring(ParsedModel parsed) {
    this.source = parsed.tokens().source();
    for (Occurrence occurrence : parsed.names().occurrences()) {
      if (!occurrence.name().text().isEmpty()) {
        names.put(occurrence.name().span().start(), occurrence);
      }
    }
  }

  /** The pieces in the order of the text. They do not overlap. */
  public static List<Piece> of(ParsedModel parsed) {
    Coloring coloring = new Coloring(parsed);
    parsed.tokens().all().forEach(coloring::add);
    return coloring.pieces;
  }

  private void add(Token token) {
    switch (token.kind()) {
      case NAME, RESERVED -> addWord(token);
      case COMMENT -> addLines(token, Kind.COMMENT);
      case STRING -> addLines(token, Kind.STRING);
      case INTEGER -> addLines(token, Kind.NUMBER);
      case GRID -> addGrid(token);
      case SIGN, STRAY, END -> {}
    }
  }

  private void addWord(Token token) {
    Occurrence name = names.get(token.start());
    if (name != null) {
      boolean declaration = name.role() == Occurrence.Role.DECLARATION;
      kindOf(name).ifPresent(kind -> pieces.add(new Piece(token.span(source), kind, declaration)));
    } else if (Vocabulary.isKeyword(token.text())) {
      addLines(token, Kind.KEYWORD);
    }
  }

  private static Optional<Kind> kindOf(Occurrence name) {
    Symbol symbol = name.symbol();
    if (name.role() == Occurrence.Role.ENCODING) {
      return Optional.of(Kind.ENCODING);
    }
    if (symbol == null) {
      return name.builtin()
          .map(builtin -> builtin.isDomain() ? Kind.BUILT_IN_DOMAIN : Kind.BUILT_IN_FUNCTION);
    }
    return Optional.of(
        switch (symbol.kind()) {
          case PARAM, LET -> Kind.CONSTANT;
          case FUNCTION -> Kind.FUNCTION;
          case ENUM, PUZZLE, CATEGORY -> Kind.ENUM;
          case MEMBER, ITEM -> Kind.MEMBER;
          case UNKNOWN -> Kind.UNKNOWN;
          case PARAMETER, LOOP_VARIABLE -> Kind.PARAMETER;
        });
  }

  private void addLines(Token token, Kind kind) {
    int last = source.lineAt(token.end());
    for (int line = source.lineAt(token.start()); line <= last; line++) {
      int lineStart = source.lineStart(line);
      int end = line == last ? token.end() : lineStart + source.lineText(line).length();
      addPiece(Math.max(token.start(), lineStart), end, kind);
    }
  }

  private void addGrid(Token grid) {
    Matcher part = GRID_PARTS.matcher(source.text()).region(grid.start(), grid.end());
    while (part.find()) {
      addPiece(part.start(), part.end(), part.group(1) == null ? Kind.STRING : Kind.NUMBER);
    }
  }

  private void addPiece(int start, int end, Kind kind) {
    if (start < end) {
      pieces.add(new Piece(new Span(source, start, end), kind, false));
    }
  }
}
