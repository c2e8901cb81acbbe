package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one prove instance.
 *
 * @param counterexample if refuted: it satisfies the rules and hints, but not the claim
 */
public record Proof(Instance claim, Proof.Answer answer, @Nullable Assignment counterexample) {

  /** Whether the claim holds. */
  public enum Answer {
    PROVED,
    REFUTED,
    /** The model has no solution. */
    VACUOUS,
    UNKNOWN
  }
}
