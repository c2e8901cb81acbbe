package dev.riddle.language.editing;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ParsedModel;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.language.syntax.token.Alphabet;
import dev.riddle.language.syntax.token.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The runs of lines that an editor can fold away. */
public final class Folding {
  /** Folding hides the lines after {@code firstLine} through {@code lastLine}, counted from 1. */
  public record Region(int firstLine, int lastLine, boolean comment) {}

  private final Source source;

  /** Editors offer one region on a line, so the longest is kept. */
  private final Map<Integer, Region> byFirstLine = new TreeMap<>();

  private Folding(Source source) {
    this.source = source;
  }

  public static List<Region> of(ParsedModel parsed) {
    Folding folding = new Folding(parsed.tokens().source());
    folding.addBracketsAndGrids(parsed.tokens().code());
    folding.addComments(parsed.tokens().comments());
    for (Stmt statement : Trees.statements(parsed.model().statements())) {
      Span span = statement.span();
      if (!folding.byFirstLine.containsKey(span.line())) {
        folding.addUpToCloser(span.start(), span.end());
      }
    }
    return List.copyOf(folding.byFirstLine.values());
  }

  private void addBracketsAndGrids(List<Token> code) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : code) {
      if (token.opensBracket()) {
        open.push(token);
      } else if (token.closesBracket() && !open.isEmpty()) {
        addUpToCloser(open.pop().start(), token.end());
      } else if (token.kind() == Token.Kind.GRID) {
        addUpToCloser(token.start(), token.end());
      }
    }
  }

  /** A last line that starts with the closing bracket or quotes stays in sight. */
  private void addUpToCloser(int start, int end) {
    int last = source.lineAt(end);
    if (last > source.lineAt(start)) {
      String line = source.lineText(last).stripLeading();
      boolean closer = Stream.of(")", "]", "}", "\"\"\"").anyMatch(line::startsWith);
      add(new Region(source.lineAt(start), closer ? last - 1 : last, false));
    }
  }

  private void addComments(List<Token> comments) {
    Region run = new Region(-1, -1, true);
    for (Token comment : comments) {
      int first = source.lineAt(comment.start());
      if (standsAlone(comment)) {
        int runStart = first == run.lastLine() + 1 ? run.firstLine() : first;
        run = new Region(runStart, source.lineAt(comment.end()), true);
        add(run);
      } else {
        add(new Region(first, source.lineAt(comment.end()), true));
      }
    }
  }

  private boolean standsAlone(Token comment) {
    int lineStart = source.lineStart(source.lineAt(comment.start()));
    int offset = comment.start();
    while (offset > lineStart && Alphabet.isSpace(source.text().charAt(offset - 1))) {
      offset--;
    }
    return offset == lineStart;
  }

  private void add(Region region) {
    if (region.lastLine() > region.firstLine()) {
      byFirstLine.merge(region.firstLine(), region, (a, b) -> a.lastLine() >= b.lastLine() ? a : b);
    }
  }
}
