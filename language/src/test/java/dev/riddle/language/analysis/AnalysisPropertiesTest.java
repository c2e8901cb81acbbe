package dev.riddle.language.analysis;

import static dev.riddle.language.analysis.RandomPuzzle.without;
import static dev.riddle.language.analysis.result.AnalysisListener.SILENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.CountResult;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.GenerateResult;
import dev.riddle.language.analysis.result.Proof;
import dev.riddle.language.analysis.result.Proof.Answer;
import dev.riddle.language.analysis.result.Status;
import dev.riddle.language.analysis.result.Step;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Source;
import dev.riddle.language.testing.Riddles;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.query.count.ComponentCounter;
import dev.riddle.solver.query.count.Count;
import dev.riddle.solver.query.count.CountingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Each analysis against brute force, on random models. */
class AnalysisPropertiesTest {

  @Test
  void checkIsExactWithItsStagesInAnyOrder() {
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    Random random = new Random(1);
    RandomPuzzle.forEach(
        true,
        puzzle -> {
          Checker checker = puzzle.analyzer().checker(SILENT);
          List<Consumer<Budget>> stages =
              Arrays.asList(checker::verdict, checker::prove, checker::explain);
          Collections.shuffle(stages, random);
          stages.forEach(stage -> stage.accept(puzzle.budget));
          CheckResult result = checker.verdict(puzzle.budget);
          verifyCheck(puzzle, result);
          seen.add(result.verdict());
          return true;
        });
    assertThat(seen).containsExactly(Verdict.NONE, Verdict.UNIQUE, Verdict.MULTIPLE);
  }

  @Test
  void checkGoesOnAfterItWasStoppedAnywhere() {
    Random random = new Random(2);
    RandomPuzzle.forEach(
        true,
        puzzle -> {
          Fuse fuse = new Fuse(puzzle.budget.child(), random.nextInt(12));
          Checker checker = puzzle.analyzer().checker(fuse);
          checker.prove(fuse.budget);
          boolean stopped = !checker.explain(fuse.budget).complete();
          checker.prove(puzzle.budget);
          verifyCheck(puzzle, checker.explain(puzzle.budget));
          return stopped;
        });
  }

  private static void verifyCheck(RandomPuzzle puzzle, CheckResult result) {
    Set<List<Fact>> solutions = puzzle.solutions();
    assertThat(result.complete()).isTrue();
    assertThat(result.solutions().stream().map(it -> puzzle.factsOf(it.values())))
        .hasSize(Math.min(2, solutions.size()))
        .doesNotHaveDuplicates()
        .allMatch(solutions::contains);
    switch (solutions.size()) {
      case 0 -> verifyConflict(puzzle, result);
      case 1 -> verifyRedundant(puzzle, result);
      default -> {
        assertThat(result.verdict()).isEqualTo(Verdict.MULTIPLE);
        assertThat(result.forced().items()).isEqualTo(puzzle.forced());
      }
    }
    verifyProof(puzzle, result.proofs().get(0));
  }

  private static void verifyConflict(RandomPuzzle puzzle, CheckResult result) {
    List<Instance> conflict = result.conflict().items();
    assertThat(result.verdict()).isEqualTo(Verdict.NONE);
    assertThat(puzzle.satisfying(conflict)).isEmpty();
    assertThat(conflict)
        .noneMatch(it -> puzzle.satisfying(without(conflict, List.of(it))).isEmpty());
    assertThat(result.repairs().items())
        .isEqualTo(hintsWhoseLoss(puzzle, solutions -> !solutions.isEmpty()));
  }

  private static void verifyRedundant(RandomPuzzle puzzle, CheckResult result) {
    assertThat(result.verdict()).isEqualTo(Verdict.UNIQUE);
    assertThat(result.redundant().items())
        .isEqualTo(hintsWhoseLoss(puzzle, puzzle.solutions()::equals));
  }

  private static List<Instance> hintsWhoseLoss(
      RandomPuzzle puzzle, Predicate<Set<List<Fact>>> leaves) {
    return puzzle.hints().stream()
        .filter(hint -> leaves.test(puzzle.solutions(without(puzzle.instances(), List.of(hint)))))
        .toList();
  }

  private static void verifyProof(RandomPuzzle puzzle, Proof proof) {
    Predicate<Assignment> claim =
        values -> Evaluator.holds(puzzle.model.claims().get(0).formula(), values);
    List<Assignment> allowed = puzzle.satisfying(puzzle.instances());
    if (allowed.stream().allMatch(claim)) {
      assertThat(proof.answer()).isEqualTo(allowed.isEmpty() ? Answer.VACUOUS : Answer.PROVED);
    } else {
      assertThat(proof.answer()).isEqualTo(Answer.REFUTED);
      assertThat(claim).rejects(proof.counterexample());
      assertThat(new Evaluator(puzzle.model).evaluate(proof.counterexample()).isSolution())
          .isTrue();
    }
  }

  @Test
  void countsAndOptimaAreEqual() {
    RandomPuzzle.forEach(
        true,
        puzzle -> {
          CountResult result = puzzle.analyzer().count(puzzle.budget, SILENT);
          assertThat(result.complete()).isTrue();
          assertThat(result.solutions()).isEqualTo(puzzle.solutions().size());
          if (result.optimum() != null) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(puzzle.optimum(puzzle.instances())).contains(result.optimum().bound());
          }
          if (result.status() != Status.UNSATISFIABLE) {
            CountingProblem problem =
                CountingFormula.of(puzzle.model, result.optimum(), puzzle.options, puzzle.budget);
            assertThat(ComponentCounter.count(problem, new CdclSolver(), puzzle.budget))
                .isEqualTo(new Count(result.solutions(), true));
          }
          return result.optimum() != null;
        });
  }

  @Test
  void everyStepFollowsFromWhatItCitesAndAllThatIsForcedIsReached() {
    RandomPuzzle.forEach(
        false,
        puzzle -> {
          List<Fact> told = new ArrayList<>();
          List<Step> steps = Heard.steps(puzzle.analyzer(), puzzle.budget);
          for (Step step : steps) {
            assertThat(told).containsAll(step.given()).doesNotContainAnyElementsOf(step.facts());
            assertThat(puzzle.satisfying(step.because()))
                .filteredOn(values -> allHold(step.given(), values))
                .allMatch(values -> allHold(step.facts(), values), step.sentence());
            told.addAll(step.facts());
          }
          assertThat(told.stream().filter(Fact::is))
              .containsExactlyInAnyOrderElementsOf(
                  puzzle.solutions().isEmpty() ? List.of() : puzzle.forced());
          return steps.stream().anyMatch(step -> !step.given().isEmpty());
        });
  }

  private static boolean allHold(List<Fact> facts, Assignment values) {
    return facts.stream()
        .allMatch(it -> values.value(it.unknown().id()).equals(it.value()) == it.is());
  }

  @Test
  void generatedPuzzlesAreUniqueAndMinimal() {
    RandomPuzzle.forEach(
        false,
        puzzle -> {
          GenerateResult result = puzzle.analyzer().generate(7, puzzle.budget, SILENT);
          assertThat(result.verdict() == Verdict.UNIQUE).isEqualTo(puzzle.solutions().size() == 1);
          if (result.dropped().isEmpty() && result.verdict() != Verdict.UNIQUE) {
            return false;
          }
          List<Instance> left = without(puzzle.instances(), result.dropped());
          assertThat(result.minimal()).isTrue();
          assertThat(result.kept()).isEqualTo(without(puzzle.hints(), result.dropped()));
          assertThat(puzzle.solutions(left)).isEqualTo(puzzle.solutions());
          assertThat(result.kept())
              .allMatch(hint -> puzzle.solutions(without(left, List.of(hint))).size() > 1);
          for (Source text : result.puzzle()) {
            assertThat(Riddles.ground(text.text()).constraints()).hasSameSizeAs(left);
          }
          return !result.puzzle().isEmpty();
        });
  }
}
