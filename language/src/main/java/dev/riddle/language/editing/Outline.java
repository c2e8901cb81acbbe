package dev.riddle.language.editing;

import dev.riddle.language.editing.OutlineEntry.Kind;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.ast.Model;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The declarations and statements of a model, as a tree. */
public final class Outline {
  private static final int LONGEST_EXCERPT = 60;

  private Outline() {}

  public static List<OutlineEntry> of(Model model) {
    return entries(model.statements());
  }

  private static List<OutlineEntry> entries(List<Stmt> statements) {
    return titled(statements.stream().flatMap(Outline::entries));
  }

  /** Half-typed text has declarations without a name. */
  private static List<OutlineEntry> titled(Stream<OutlineEntry> entries) {
    return entries.filter(entry -> !entry.title().isBlank()).toList();
  }

  private static Stream<OutlineEntry> entries(Stmt statement) {
    Span span = statement.span();
    if (statement instanceof Stmt.Param param) {
      return Stream.of(named(param.name(), "param", Kind.CONSTANT, span, List.of()));
    } else if (statement instanceof Stmt.Let let) {
      return Stream.of(named(let.name(), "let", Kind.CONSTANT, span, List.of()));
    } else if (statement instanceof Stmt.Function function) {
      return Stream.of(
          named(function.name(), function.signature(), Kind.FUNCTION, span, List.of()));
    } else if (statement instanceof Stmt.Enumeration values) {
      return Stream.of(named(values.name(), "enum", Kind.ENUM, span, members(values.members())));
    } else if (statement instanceof Stmt.Var variables) {
      return variables.declarators().stream().map(each -> unknown(each, variables));
    } else if (statement instanceof Stmt.Puzzle puzzle) {
      List<OutlineEntry> categories = titled(puzzle.categories().stream().map(Outline::category));
      return Stream.of(named(puzzle.name(), "puzzle", Kind.PUZZLE, span, categories));
    } else if (statement instanceof Stmt.Labelled labelled) {
      return Stream.of(labelled(labelled));
    }
    return statement instanceof Stmt.For loop ? Stream.of(loop(loop)) : Stream.of();
  }

  private static OutlineEntry named(
      Name name, String detail, Kind kind, Span span, List<OutlineEntry> children) {
    return new OutlineEntry(name.text(), detail, kind, span, name.span(), children);
  }

  private static List<OutlineEntry> members(List<Name> names) {
    return titled(names.stream().map(name -> named(name, "", Kind.MEMBER, name.span(), List.of())));
  }

  private static OutlineEntry category(Stmt.Category category) {
    return named(category.name(), "", Kind.ENUM, category.span(), members(category.items()));
  }

  private static OutlineEntry unknown(Stmt.Declarator declarator, Stmt.Var variables) {
    Kind kind = declarator.indexSets().isEmpty() ? Kind.UNKNOWN : Kind.ARRAY;
    Span span = variables.declarators().size() == 1 ? variables.span() : declarator.span();
    return named(declarator.name(), excerpt(variables.domain().span()), kind, span, List.of());
  }

  private static OutlineEntry labelled(Stmt.Labelled statement) {
    String keyword = statement.kind().name().toLowerCase(Locale.ROOT);
    String label = statement.label();
    String title =
        label == null || label.isBlank() ? excerpt(statement.body().span()) : oneLine(label);
    return new OutlineEntry(
        title, keyword, Kind.STATEMENT, statement.span(), statement.head(), List.of());
  }

  private static OutlineEntry loop(Stmt.For loop) {
    List<Expr> expressions = Trees.expressions(loop);
    Span head = loop.span().through(expressions.get(expressions.size() - 1).span());
    return new OutlineEntry(excerpt(head), "", Kind.LOOP, loop.span(), head, entries(loop.body()));
  }

  private static String excerpt(Span span) {
    String text = oneLine(span.text());
    if (text.codePointCount(0, text.length()) <= LONGEST_EXCERPT) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_EXCERPT)) + "…";
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
