package dev.riddle.language.inspect.compare;

import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Provenance;
import dev.riddle.language.compile.Size;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and measures the encodings that apply to a model or to one statement. Across a model, a
 * statement keeps its own {@code using}, as it does under {@code --using}, unless that would leave
 * nothing of its kind to vary.
 */
public final class Alternatives {
  private final GroundModel model;
  private final CompileOptions options;
  private final @Nullable Span chosen;
  private final List<Encodable> statements;
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final EnumSet<Kind> unpinnedKinds = EnumSet.noneOf(Kind.class);
  private final Set<Encoding> inUse = EnumSet.noneOf(Encoding.class);

  private Alternatives(GroundModel model, CompileOptions options, @Nullable Span chosen) {
    this.model = model;
    this.options = options;
    this.chosen = chosen;
    this.statements =
        Encodable.allOf(model).stream()
            .filter(s -> chosen == null || s.span().equals(chosen))
            .toList();
  }

  /**
   * First {@code auto}, then the encodings in the registry's order. It compiles the model once for
   * each, and solves nothing.
   *
   * @param statement the span of an {@link Encodable}, or null for the whole model
   * @throws ModelException if the model is past a size limit whatever is chosen
   * @throws StoppedException if the budget runs out before it is known which encodings apply
   */
  public static List<Alternative> of(
      GroundModel model, CompileOptions options, @Nullable Span statement, Budget budget) {
    Alternatives alternatives = new Alternatives(model, options, statement);
    alternatives.survey(budget);
    return Arrays.stream(Encoding.values())
        .filter(e -> e == Encoding.AUTO || !Collections.disjoint(e.kinds(), alternatives.kinds))
        .map(encoding -> alternatives.measure(encoding, budget))
        .toList();
  }

  /** The model as it stands may be too large, and only Tseitin shows every nested formula. */
  private void survey(Budget budget) {
    boolean fits = true;
    try {
      for (Provenance.Use use : noteKinds(options, budget)) {
        inUse.add(use.encoding());
      }
    } catch (ModelException tooLarge) {
      fits = false;
    }
    List<Span> spans = statements.stream().map(Encodable::span).toList();
    try {
      noteKinds(options.withOverrides(spans, List.of(Encoding.AUTO, Encoding.TSEITIN)), budget);
    } catch (ModelException tooLarge) {
      if (!fits) {
        throw tooLarge;
      }
    }
  }

  private List<Provenance.Use> noteKinds(CompileOptions tried, Budget budget) {
    Provenance provenance = Compilation.measure(model, tried, budget).provenance();
    List<Provenance.Use> uses = new ArrayList<>();
    for (Encodable statement : statements) {
      for (Provenance.Use use : provenance.usesOf(statement.span())) {
        uses.add(use);
        kinds.add(use.kind());
        if (!statement.pinnedKinds().contains(use.kind())) {
          unpinnedKinds.add(use.kind());
        }
      }
    }
    return uses;
  }

  private Alternative measure(Encoding encoding, Budget budget) {
    Set<Kind> changed = EnumSet.copyOf(kinds);
    changed.retainAll(encoding.kinds());
    CompileOptions tried = optionsFor(encoding, changed);
    return new Alternative(
        encoding, changed, inUse.contains(encoding), tried, sizes(tried, budget));
  }

  private CompileOptions optionsFor(Encoding encoding, Set<Kind> changed) {
    if (chosen != null) {
      return options.withOverride(chosen, List.of(encoding));
    }
    Set<Kind> alwaysPinned = EnumSet.complementOf(unpinnedKinds);
    alwaysPinned.retainAll(changed);
    List<Span> overridden =
        statements.stream()
            .filter(statement -> !Collections.disjoint(statement.pinnedKinds(), alwaysPinned))
            .map(Encodable::span)
            .toList();
    return options
        .withUsing(Stream.concat(options.using().stream(), Stream.of(encoding)).toList())
        .withOverrides(overridden, List.of(encoding));
  }

  private Alternative.Measured sizes(CompileOptions tried, Budget budget) {
    try {
      Provenance provenance = Compilation.measure(model, tried, budget).provenance();
      Size whole = provenance.total();
      return new Alternative.Sizes(chosen == null ? whole : provenance.sizeOf(chosen), whole);
    } catch (ModelException refusal) {
      return Alternative.OverLimit.of(refusal);
    } catch (StoppedException stopped) {
      return new Alternative.OutOfTime();
    }
  }
}
