package dev.riddle.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DimacsTest {
  private static final String UNSATISFIABLE = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";

  @TempDir Path folder;

  @Test
  void answersAsTheCompetitionAsks() {
    assertThat(Run.withInput("p cnf 2 2\n1 2 0\n-1 0\n", "sat", "-"))
        .isEqualTo(new Run(10, "s SATISFIABLE\nv -1 2 0\n", ""));
    assertThat(Run.withInput(UNSATISFIABLE, "sat", "-"))
        .isEqualTo(new Run(20, "s UNSATISFIABLE\n", ""));
    assertThat(Run.withInput("p cnf 0 0\n", "sat", "-").out()).isEqualTo("s SATISFIABLE\nv 0\n");
  }

  @Test
  void aTimeOutIsUnknown() {
    Run run =
        Run.withInput(
            Run.withInput(Models.HOPELESS, "cnf", "-").out(), "sat", "-", "--timeout", "0.2");
    assertThat(run.status()).isZero();
    assertThat(run.out()).endsWith("s UNKNOWN\n");
  }

  @Test
  void theNamesInAnExportedFormulaDecodeItsModel() {
    Path cnf = folder.resolve("queens.cnf");
    assertThat(Run.withInput(Models.QUEENS, "cnf", "-", "-Dn=4", "-o", cnf))
        .isEqualTo(new Run(0, "", ""));
    String dimacs = Run.withInput(Models.QUEENS, "cnf", "-", "-Dn=4").out();
    assertThat(cnf).hasContent(dimacs);
    List<String> literals = List.of(Run.of("sat", cnf).out().split("\\s+", -1));
    List<String> queens =
        dimacs
            .lines()
            .map(line -> line.split(" ", -1))
            .filter(
                words -> words.length == 3 && words[0].equals("c") && literals.contains(words[1]))
            .map(words -> words[2])
            .toList();
    assertThat(String.join(" ", queens))
        .isIn(
            "queen[1,2] queen[2,4] queen[3,1] queen[4,3]",
            "queen[1,3] queen[2,1] queen[3,4] queen[4,2]");
  }

  @Test
  void aProofEndsInTheEmptyClause() throws IOException {
    Path proof = folder.resolve("proof.drat");
    assertThat(Run.withInput(UNSATISFIABLE, "sat", "-", "--proof", proof).status()).isEqualTo(20);
    assertThat(Files.readAllLines(proof)).last().isEqualTo("0");
  }

  @Test
  void faultsInTheFileHaveTheirPlace() {
    Run stray = Run.withInput("p cnf 2 1\n1 two 0\n", "sat", "-");
    assertThat(stray.status()).isEqualTo(2);
    assertThat(stray.err()).startsWith("<stdin>:2:3: error:");
    Run header = Run.withInput("p cnf 2 5\n1 0\n", "sat", "-", "--json");
    assertThat(header.status()).isEqualTo(10);
    assertThat(header.field("diagnostics")).contains("'severity':'warning'");
  }
}
