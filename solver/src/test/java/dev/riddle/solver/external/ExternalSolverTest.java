package dev.riddle.solver.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.ModelVisitor;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.Solver;
import dev.riddle.solver.engines.EngineChoice;
import dev.riddle.solver.engines.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
  private static final int[] NONE = {};

  /** Its models are 1 -2 and -1 2. */
  private static final Cnf EITHER = Samples.of(new int[] {1, 2}, new int[] {-1, -2});

  /** Solves EITHER, with whatever clauses block its two models, and sets $model. */
  private static final String SOLVE =
      """
      model=
      grep -qx -e '-1 2 0' "$1" || model='1 -2'
      grep -qx -e '1 -2 0' "$1" || model='-1 2'
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ \"$model\" ] || { echo s UNSATISFIABLE; exit 20; }\n"
            + "printf 'c hi\\r\\ns SATISFIABLE\\r\\nv %s\\r\\nv 0\\r\\n' \"$model\"; exit 10",
        "[ \"$model\" ] || { echo UNSATISFIABLE; echo UNSAT >\"$2\"; exit 20; }\n"
            + "echo SATISFIABLE; [ -z \"$2\" ] || printf 'SAT\\n%s 0\\n' \"$model\" >\"$2\"; exit 10"
      })
  void enumeratesInTheCompetitionsFormatAndInMiniSats(String answer) throws IOException {
    Solver solver = fake(SOLVE + answer);
    List<Integer> found = new ArrayList<>();
    int[] both = {1, 2};
    ModelVisitor collect = model -> found.add(Samples.mask(model, both));
    assertThat(solver.enumerate(both, NONE, Budget.standard(), collect)).isTrue();
    assertThat(found).containsExactlyInAnyOrder(1, 2);
    assertNoFileIsLeft();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo out of memory >&2; exit 1               | exit status 1; it last said "out of memory"
          kill -s KILL $$                              | crashed with signal 9
          echo hello                                   | without a line 's SATISFIABLE'
          echo s UNKNOWN                               | gave up
          echo s SATISFIABLE                           | gave no model
          echo s SATISFIABLE; echo v 1 2 0             | does not satisfy clause 2
          echo s SATISFIABLE; echo v 1 -1 0            | both -1 and 1
          echo s SATISFIABLE; echo v 1 3 0             | the variables end at 2
          echo s SATISFIABLE; echo v one 0             | "one" in place of a literal
          echo s SATISFIABLE; echo v 1 -2 0; exit 20   | contradicted its own answer
          echo s SATISFIABLE; echo s UNSATISFIABLE     | both satisfiable and unsatisfiable
          echo s UNSATISFIABLE; exit 20                | said unsatisfiable, but the formula has a model
          exec yes c still thinking                    | wrote more than 64 MB
          """)
  void aFaultySolverGetsAClearError(String script, String message) throws IOException {
    Solver solver = fake(script);
    assertThatThrownBy(() -> solver.solve(NONE, Budget.standard()))
        .isInstanceOf(ExternalSolverException.class)
        .hasMessageContainingAll("fake solver.sh", message);
    assertNoFileIsLeft();
  }

  @Test
  void aSolverThatRepeatsABlockedModelIsCaught() throws IOException {
    Solver solver = fake("echo s SATISFIABLE; echo v 1 -2 0");
    assertThatThrownBy(() -> solver.enumerate(new int[] {1}, NONE, Budget.standard(), m -> true))
        .hasMessageContaining("does not satisfy clause 3");
  }

  @Test
  void aMissingSolverIsNamed() {
    Solver solver = load(folder.resolve("absent").toString());
    assertThatThrownBy(() -> solver.solve(NONE, Budget.standard()))
        .isInstanceOf(ExternalSolverException.class)
        .hasMessageContaining("absent");
  }

  @Test
  void filesGoWhereTheCommandSaysAndNoShellReadsIt() {
    SolverCommand command = SolverCommand.parse("run  --in={cnf} 'a b' \"\" c\\ d {result} $HOME;");
    assertThat(command.arguments(Path.of("f"), Path.of("r")))
        .containsExactly("run", "--in=f", "a b", "", "c d", "r", "$HOME;");
  }

  @Test
  void aHangingSolverAndItsChildrenEndWithTheBudget() throws Exception {
    Solver solver = fake(hang());
    Budget budget = Budget.standard();
    FutureTask<Outcome> call = new FutureTask<>(() -> solver.solve(NONE, budget));
    new Thread(call).start();
    List<ProcessHandle> started = awaitProcesses();
    budget.cancel();
    assertThat(call.get()).isEqualTo(Outcome.UNKNOWN);
    assertEnded(started);
  }

  @Test
  void aHangingSolverEndsWithTheJvm() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    String classPath = System.getProperty("java.class.path");
    Process jvm =
        new ProcessBuilder(java, "-cp", classPath, getClass().getName(), write(hang())).start();
    List<ProcessHandle> started = awaitProcesses();
    jvm.destroy();
    jvm.waitFor();
    assertEnded(started);
  }

  /** The JVM of the test above. */
  public static void main(String[] arguments) {
    load(arguments[0]).solve(NONE, Budget.standard());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aChildThatOutlivesTheSolverIsEnded() throws Exception {
    Solver solver = fake("sleep 600 & echo $! >'" + folder + "/pids'; echo SAT; echo 1 -2 0");
    assertThat(solver.solve(NONE, Budget.standard())).isEqualTo(Outcome.SATISFIABLE);
    assertEnded(awaitProcesses());
  }

  private String hang() {
    return "trap '' TERM; sleep 600 & cd '" + folder + "'; echo $$ $! >new; mv new pids; wait";
  }

  private List<ProcessHandle> awaitProcesses() throws Exception {
    Path pids = folder.resolve("pids");
    for (int tries = 0; tries < 3000 && !Files.exists(pids); tries++) {
      Thread.sleep(20);
    }
    return Arrays.stream(Files.readString(pids).strip().split(" "))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .toList();
  }

  /** A process that is dead but not yet reaped has no command. */
  private void assertEnded(List<ProcessHandle> processes) throws Exception {
    Predicate<ProcessHandle> runs = process -> process.info().command().isPresent();
    for (int tries = 0; tries < 500 && processes.stream().anyMatch(runs); tries++) {
      Thread.sleep(20);
    }
    assertThat(processes).noneMatch(runs);
    assertNoFileIsLeft();
  }

  private void assertNoFileIsLeft() throws IOException {
    for (String formula : Files.readAllLines(folder.resolve("formulas"))) {
      assertThat(Path.of(formula).getParent()).doesNotExist();
    }
  }

  private Solver fake(String script) throws IOException {
    return load(write(script));
  }

  /** Returns the command. The script first notes which file it was given. */
  private String write(String script) throws IOException {
    Path file = folder.resolve("fake solver.sh");
    Files.writeString(file, "echo \"$1\" >>'" + folder + "/formulas'\n" + script + "\n");
    return "sh '" + file + "'";
  }

  private static Solver load(String command) {
    Solver solver = EngineChoice.of(null, null, null, null, 0, command).get();
    EITHER.copyTo(solver);
    return solver;
  }
}
