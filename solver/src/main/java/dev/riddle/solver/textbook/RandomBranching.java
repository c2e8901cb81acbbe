package dev.riddle.solver.textbook;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.cnf.Valuation;
import dev.riddle.solver.engine.Branching;
import java.util.SplittableRandom;

/** Any open literal, each as likely as the next. */
final class RandomBranching implements Branching {
  private final SplittableRandom random;

  RandomBranching(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public void addClause(int[] literals) {}

  @Override
  public int choose(Valuation assignment, int variableCount) {
    IntList open = new IntList();
    for (int variable = 1; variable <= variableCount; variable++) {
      if (!assignment.isTrue(variable) && !assignment.isTrue(-variable)) {
        open.add(variable);
      }
    }
    if (open.isEmpty()) {
      return 0;
    }
    int variable = open.get(random.nextInt(open.size()));
    return random.nextBoolean() ? variable : -variable;
  }
}
