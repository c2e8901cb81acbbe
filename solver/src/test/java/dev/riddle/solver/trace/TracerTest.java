package dev.riddle.solver.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.engines.Samples;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracerTest {
  @Test
  void everyStepOfEveryEngineIsLegalByItsRule() {
    Random random = new Random(3);
    Set<Step.Rule> seen = EnumSet.noneOf(Step.Rule.class);
    for (int round = 0; round < 120; round++) {
      Cnf formula = round % 2 == 0 ? Samples.untidy(random, 8) : Samples.threeCnf(random, 12, 52);
      for (EngineChoice choice : Samples.allChoices()) {
        seen.addAll(replay(formula, choice));
      }
    }
    assertThat(EnumSet.complementOf(EnumSet.copyOf(seen))).isSubsetOf(Step.Rule.RESTART);
  }

  @ParameterizedTest
  @CsvSource({"luby, activity", "geometric, lbd", "glucose, size", "luby, relevance"})
  void restartsAndForgettingAreLegalToo(String restarts, String forget) {
    EngineChoice choice = EngineChoice.of("cdcl", "random", restarts, forget, 1, null);
    assertThat(replay(Samples.pigeons(6), choice)).contains(Step.Rule.RESTART, Step.Rule.FORGET);
  }

  private static Set<Step.Rule> replay(Cnf formula, EngineChoice choice) {
    Replay replay = new Replay(formula);
    Tracer tracer = new Tracer(formula, conflict -> false, replay);
    Outcome outcome = Samples.solve(choice.observedBy(tracer), formula);
    tracer.flush();
    assertThat(replay.seen().contains(Step.Rule.FAIL)).isEqualTo(outcome == Outcome.UNSATISFIABLE);
    return replay.seen();
  }

  @Test
  void theReplayCatchesIllegalSteps() {
    Cnf formula = Samples.of(new int[] {1, 2}, new int[] {-1, 2});
    List<Consumer<Tracer>> cheats =
        List.of(
            tracer -> tracer.propagate(2, new int[] {1, 2}),
            tracer -> tracer.pure(1),
            tracer -> tracer.conflict(new int[] {1, 2}),
            tracer -> tracer.forget(new int[] {1, 2}),
            tracer -> tracer.resolve(new int[] {1, 2}, new int[] {-1, 2}, new int[] {1}),
            Tracer::fail);
    for (Consumer<Tracer> cheat : cheats) {
      Tracer tracer = new Tracer(formula, conflict -> false, new Replay(formula));
      assertThatThrownBy(() -> cheat.andThen(Tracer::flush).accept(tracer))
          .hasMessageContaining("no legal");
    }
  }
}
