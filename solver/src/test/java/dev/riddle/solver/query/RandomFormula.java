package dev.riddle.solver.query;

import dev.riddle.solver.cdcl.CdclSolver;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random formula with few enough variables to list its models by brute force. */
public record RandomFormula(Cnf cnf, List<Valuation> models) {

  public static RandomFormula of(Random random, int variables, int clauses) {
    Cnf cnf = clauses(random, variables, clauses);
    List<Valuation> models = new ArrayList<>();
    for (int bits = 0; bits < 1 << variables; bits++) {
      Valuation model = valuation(bits);
      if (IntStream.range(0, clauses)
          .allMatch(clause -> Arrays.stream(cnf.clause(clause)).anyMatch(model::isTrue))) {
        models.add(model);
      }
    }
    return new RandomFormula(cnf, models);
  }

  /** Each clause joins variables that are near each other, so that components arise. */
  public static Cnf clauses(Random random, int variables, int clauses) {
    Cnf cnf = new Cnf();
    IntStream.range(0, variables).forEach(i -> cnf.newVariable());
    int reach = 2 + random.nextInt(variables);
    for (int i = 0; i < clauses; i++) {
      int start = random.nextInt(variables);
      int[] clause = new int[random.nextInt(30) == 0 ? 1 : 2 + random.nextInt(3)];
      Arrays.setAll(clause, at -> sign(random) * (1 + (start + random.nextInt(reach)) % variables));
      cnf.addClause(clause);
    }
    return cnf;
  }

  private static Valuation valuation(int bits) {
    return literal -> (((bits >> (Math.abs(literal) - 1)) & 1) == 1) == (literal > 0);
  }

  private static int sign(Random random) {
    return random.nextBoolean() ? 1 : -1;
  }

  public static Solver solverOf(Cnf cnf) {
    Solver solver = new CdclSolver();
    cnf.copyTo(solver);
    return solver;
  }

  /** Literals of different variables, in random order. */
  public int[] someLiterals(Random random, int count) {
    int[] all = IntStream.rangeClosed(1, cnf.variableCount()).map(v -> sign(random) * v).toArray();
    return Arrays.copyOf(Literals.shuffled(all, random), count);
  }

  public List<Valuation> modelsWith(int... assumptions) {
    return models.stream().filter(it -> Arrays.stream(assumptions).allMatch(it::isTrue)).toList();
  }
}
