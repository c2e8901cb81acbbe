package dev.riddle.server.lsp.action;

import dev.riddle.language.compile.Provenance;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Name;
import dev.riddle.language.syntax.ast.Stmt;
import dev.riddle.language.syntax.ast.Trees;
import dev.riddle.server.lsp.client.Failures;
import dev.riddle.server.lsp.document.Ranges;
import dev.riddle.server.lsp.live.Snapshot;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;

/** Edits that choose encodings. Names that still have something to do are kept. */
public final class UsingEdits {
  private final Snapshot snapshot;

  public UsingEdits(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Whether the language lets this statement end in {@code using}. */
  static boolean accepts(Stmt statement) {
    if (statement instanceof Stmt.Labelled labelled) {
      return switch (labelled.kind()) {
        case RULE, HINT, PREFER, PROVE -> true;
        case SHOW, MINIMIZE, MAXIMIZE -> false;
      };
    }
    return statement instanceof Stmt.Var;
  }

  public TextEdit forStatement(Stmt statement, List<Encoding> chosen) {
    if (!accepts(statement)) {
      throw Failures.failed("This statement takes its encodings from the file's \"using\".");
    }
    List<Name> old = Trees.encodings(statement);
    Span span = statement.span();
    if (old.isEmpty()) {
      Span beforeSemicolon = new Span(span.source(), span.end() - 1, span.end() - 1);
      return Ranges.edit(beforeSemicolon, " using " + joined(chosen.stream()));
    }
    Provenance sizes = snapshot.sizes();
    Set<Kind> inUse = EnumSet.allOf(Kind.class);
    if (sizes != null) {
      inUse.retainAll(sizes.usesOf(span).stream().map(Provenance.Use::kind).toList());
    }
    return replaced(old, chosen, inUse);
  }

  /** Changes the file's last {@code using}, which beats the earlier ones, or adds the first. */
  public TextEdit forFile(List<Encoding> chosen) {
    Source source = snapshot.document().source();
    List<Stmt> statements = snapshot.document().parsed().model().statements();
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (statements.get(i) instanceof Stmt.Using using && !using.encodings().isEmpty()) {
        return replaced(using.encodings(), chosen, EnumSet.allOf(Kind.class));
      }
    }
    int start = statements.isEmpty() ? 0 : statements.get(0).span().start();
    String line = "using " + joined(chosen.stream()) + ";" + Lines.ending(source);
    return Ranges.edit(new Span(source, start, start), line);
  }

  private static TextEdit replaced(List<Name> old, List<Encoding> chosen, Set<Kind> inUse) {
    Set<Kind> untouched = new HashSet<>(inUse);
    chosen.forEach(encoding -> untouched.removeAll(encoding.kinds()));
    Stream<Encoding> kept =
        old.stream()
            .flatMap(name -> Encoding.named(name.text()).stream())
            .filter(encoding -> !Collections.disjoint(encoding.kinds(), untouched));
    Span names = old.get(0).span().through(old.get(old.size() - 1).span());
    return Ranges.edit(names, joined(Stream.concat(kept, chosen.stream())));
  }

  private static String joined(Stream<Encoding> encodings) {
    return encodings.map(Encoding::key).collect(Collectors.joining(", "));
  }
}
