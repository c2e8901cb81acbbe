package dev.riddle.solver.engines;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Outcome;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.engine.SearchOptions.Forget;
import dev.riddle.solver.engine.SearchOptions.Heuristic;
import dev.riddle.solver.engine.SearchOptions.Restarts;
import dev.riddle.solver.engine.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Formulas and engines for the tests of engines, traces and other solvers. */
public final class Samples {
  private Samples() {}

  /** Every engine with every heuristic that it takes, and CDCL with every pair of policies. */
  public static List<EngineChoice> allChoices() {
    List<EngineChoice> choices = new ArrayList<>();
    for (Engine engine : Engine.values()) {
      choices.add(new EngineChoice(engine, SearchOptions.STANDARD));
    }
    for (Heuristic heuristic : Heuristic.values()) {
      choices.add(new EngineChoice(Engine.DPLL, new SearchOptions(heuristic, null, null, 7)));
      choices.add(new EngineChoice(Engine.CDCL, new SearchOptions(heuristic, null, null, 7)));
    }
    for (Restarts restarts : Restarts.values()) {
      for (Forget forget : Forget.values()) {
        choices.add(new EngineChoice(Engine.CDCL, new SearchOptions(null, restarts, forget, 0)));
      }
    }
    return choices;
  }

  public static Cnf of(int[]... clauses) {
    Cnf formula = new Cnf();
    Arrays.stream(clauses).forEach(formula::addClause);
    return formula;
  }

  /** Clauses of mixed lengths, with repeated and clashing literals and now and then none. */
  public static Cnf untidy(Random random, int variables) {
    Cnf formula = new Cnf();
    IntStream.range(0, variables).forEach(i -> formula.newVariable());
    for (int i = random.nextInt(5 * variables); i > 0; i--) {
      int length = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(3);
      formula.addClause(literals(random, variables, random.nextInt(400) == 0 ? 0 : length));
    }
    return formula;
  }

  public static Cnf threeCnf(Random random, int variables, int clauses) {
    Cnf formula = new Cnf();
    IntStream.range(0, clauses).forEach(i -> formula.addClause(literals(random, variables, 3)));
    return formula;
  }

  public static int[] literals(Random random, int variables, int count) {
    return IntStream.range(0, count)
        .map(i -> (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  /** One pigeon more than there are holes. */
  public static Cnf pigeons(int holes) {
    Cnf formula = new Cnf();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      formula.addClause(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          formula.addClause(-(pigeon * holes + hole), -(other * holes + hole));
        }
      }
    }
    return formula;
  }

  public static Outcome solve(Solver solver, Cnf formula) {
    formula.copyTo(solver);
    return solver.solve(new int[0], Budget.standard());
  }

  /** The projections of all models that have the assumptions, as bit masks, by trying them all. */
  public static Set<Integer> models(Cnf formula, int[] projection, int[] assumptions) {
    Set<Integer> models = new TreeSet<>();
    for (int bits = 0; bits < 1 << formula.variableCount(); bits++) {
      int row = bits;
      Valuation values = literal -> (row >> (Math.abs(literal) - 1) & 1) == (literal > 0 ? 1 : 0);
      if (isModel(formula, assumptions, values)) {
        models.add(mask(values, projection));
      }
    }
    return models;
  }

  public static boolean isModel(Cnf formula, int[] assumptions, Valuation values) {
    return Arrays.stream(assumptions).allMatch(values::isTrue)
        && IntStream.range(0, formula.clauseCount())
            .allMatch(i -> Arrays.stream(formula.clause(i)).anyMatch(values::isTrue));
  }

  public static int mask(Valuation values, int[] projection) {
    return Arrays.stream(projection).filter(values::isTrue).map(v -> 1 << (v - 1)).sum();
  }
}
