package dev.riddle.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.proof.DratChecker;
import dev.riddle.solver.proof.DratWriter;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProofTest {
  private static String proofOf(Cnf cnf, Pace pace) {
    StringBuilder proof = new StringBuilder();
    CdclSolver solver =
        new CdclSolver(new Setup(SearchOptions.STANDARD, null, null, new DratWriter(proof), pace));
    cnf.copyTo(solver);
    solver.solve(new int[0], Budget.standard());
    return proof.toString();
  }

  private static boolean refutes(Cnf cnf, String proof) {
    DratChecker checker = new DratChecker();
    for (int i = 0; i < cnf.clauseCount(); i++) {
      checker.assume(cnf.clause(i));
    }
    return checker.check(proof).isEmpty() && proof.lines().anyMatch("0"::equals);
  }

  @Test
  void pigeonholeProofsHoldAtEveryPace() {
    for (long speedUp : new long[] {1, 30, 1000}) {
      Cnf cnf = Formulas.pigeons(7, 6);
      assertThat(refutes(cnf, proofOf(cnf, new Pace(speedUp)))).as("pace " + speedUp).isTrue();
    }
  }

  @Test
  void randomCircuitProofsHold() {
    for (int seed = 0; seed < 40; seed++) {
      Cnf cnf = Formulas.mixed(new Random(seed), 120, 750);
      assertThat(refutes(cnf, proofOf(cnf, new Pace(1000)))).as("seed " + seed).isTrue();
    }
  }

  @Test
  void formulasThatClashAsTheyAreAddedHaveProofs() {
    for (int[][] clauses : new int[][][] {{{}}, {{1}, {-1}}, {{1}, {-1, 2}, {-2, -1, -2}}}) {
      Cnf cnf = new Cnf();
      Arrays.stream(clauses).forEach(cnf::addClause);
      assertThat(refutes(cnf, proofOf(cnf, Pace.STANDARD))).isTrue();
    }
  }

  @Test
  void theCheckerRejectsDamagedProofs() {
    Cnf cnf = Formulas.pigeons(5, 4);
    String proof = proofOf(cnf, Pace.STANDARD);
    String secondHalf = proof.substring(proof.indexOf('\n', proof.length() / 2) + 1);

    assertThat(refutes(cnf, proof)).isTrue();
    assertThat(refutes(cnf, secondHalf)).as("the start is missing").isFalse();
    assertThat(refutes(cnf, proof.replace("\n0\n", "\n"))).as("the end is missing").isFalse();
    assertThat(refutes(cnf, "0\n" + proof)).as("a step does not follow").isFalse();
    assertThat(refutes(cnf, "d 1 2 3 4 0\n" + proof)).as("a premise is deleted").isFalse();
    assertThat(refutes(Formulas.pigeons(4, 4), proof)).as("the formula has a model").isFalse();
  }
}
