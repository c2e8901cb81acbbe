package dev.riddle.language.model;

import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Source;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model with every param known and every loop unrolled.
 *
 * @param unknowns indexed by id
 * @param constraints the rule and hint instances, in source order
 * @param using the file's default encodings, in source order
 */
public record GroundModel(
    Source source,
    List<Declaration> declarations,
    List<Unknown> unknowns,
    List<LogicGrid> logicGrids,
    List<Constraint> constraints,
    List<Preference> preferences,
    @Nullable Objective objective,
    List<Constraint> claims,
    List<Display> displays,
    List<EncodingName> using,
    List<Diagnostic> warnings) {
  /** A rule, hint or prove instance. */
  public record Constraint(Instance instance, Formula formula) {}

  /** A prefer instance. */
  public record Preference(Instance instance, Formula formula, BigInteger weight) {}

  /** A minimize or maximize statement; assignments where it is not defined are ruled out. */
  public record Objective(Instance instance, Term term, Formula defined) {
    public boolean maximizes() {
      return instance.statement().kind() == Statement.Kind.MAXIMIZE;
    }
  }

  /** A show instance. Its function is safe on any thread, and may throw a ModelException. */
  public record Display(Instance instance, Function<Assignment, Datum> value) {}

  public GroundModel withWarnings(List<Diagnostic> replacement) {
    return new GroundModel(
        source,
        declarations,
        unknowns,
        logicGrids,
        constraints,
        preferences,
        objective,
        claims,
        displays,
        using,
        replacement);
  }

  public boolean optimizes() {
    return objective != null || !preferences.isEmpty();
  }
}
