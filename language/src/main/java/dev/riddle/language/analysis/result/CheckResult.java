package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Instance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a check has found so far. What does not apply to the verdict is empty and complete.
 *
 * @param solutions none, the only one, or two that differ; one may be known without a verdict
 * @param conflict for no solution: instances that cannot hold together; minimal if complete
 * @param repairs for no solution: the hints whose removal alone gives a solution
 * @param forced for several solutions: the values that all of them share
 * @param redundant for one solution: the hints that could each be dropped alone
 * @param proofs one for each prove instance, in source order
 */
public record CheckResult(
    Verdict verdict,
    Status status,
    List<Solution> solutions,
    @Nullable Optimum optimum,
    Findings<Instance> conflict,
    Findings<Instance> repairs,
    Findings<Fact> forced,
    Findings<Instance> redundant,
    List<Proof> proofs,
    Statistics statistics) {

  /** Whether every question has its final answer. */
  public boolean complete() {
    return verdict != Verdict.UNKNOWN
        && conflict.complete()
        && repairs.complete()
        && forced.complete()
        && redundant.complete()
        && proofs.stream().noneMatch(proof -> proof.answer() == Proof.Answer.UNKNOWN);
  }
}
