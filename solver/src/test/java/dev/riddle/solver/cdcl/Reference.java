package dev.riddle.solver.cdcl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A second opinion on a growing formula. */
interface Reference {
  void addClause(int[] clause);

  boolean isSatisfiable(int[] assumptions);

  /** Keeps the list of all models, as bit masks, and filters it by each new clause. */
  final class BruteForce implements Reference {
    private int[] models;

    BruteForce(int variables) {
      models = IntStream.range(0, 1 << variables).toArray();
    }

    private static boolean satisfies(int model, int... clause) {
      for (int literal : clause) {
        if (((model >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void addClause(int[] clause) {
      models = Arrays.stream(models).filter(model -> satisfies(model, clause)).toArray();
    }

    @Override
    public boolean isSatisfiable(int[] assumptions) {
      IntStream matching = Arrays.stream(models);
      for (int literal : assumptions) {
        matching = matching.filter(model -> satisfies(model, literal));
      }
      return matching.findAny().isPresent();
    }
  }

  /** For formulas too large for brute force. */
  final class Sat4j implements Reference {
    private final ISolver solver = SolverFactory.newDefault();
    private boolean contradicted;

    Sat4j(int variables) {
      solver.newVar(variables);
      solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
      for (int variable = 1; variable <= variables; variable++) {
        solver.registerLiteral(variable);
      }
    }

    @Override
    public void addClause(int[] clause) {
      try {
        solver.addClause(new VecInt(clause.clone()));
      } catch (ContradictionException e) {
        contradicted = true;
      }
    }

    @Override
    public boolean isSatisfiable(int[] assumptions) {
      try {
        return !contradicted && solver.isSatisfiable(new VecInt(assumptions.clone()));
      } catch (TimeoutException e) {
        throw new AssertionError(e);
      }
    }
  }
}
