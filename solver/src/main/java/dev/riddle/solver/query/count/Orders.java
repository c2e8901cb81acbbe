package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.query.Literals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Orders in which to decide variables, each as the rank of every variable. The cache pays when few
 * clauses join the decided variables to the rest, and no one order achieves that for every formula.
 */
final class Orders {
  private Orders() {}

  /** As declared, which is also how counters and sums read their inputs. */
  static int[] declared(ClauseIndex index) {
    return IntStream.rangeClosed(0, index.variableCount()).toArray();
  }

  /** Breadth first from a far end (Cuthill and McKee 1969): it sweeps grids and circuits. */
  static int[] sweep(ClauseIndex index) {
    Residual residual = new Residual(index);
    residual.start();
    IntList forward = breadthFirst(index, residual, declared(index));
    int[] farthestFirst = new int[forward.size()];
    Arrays.setAll(farthestFirst, i -> forward.get(forward.size() - 1 - i));
    IntList order = breadthFirst(index, residual, farthestFirst);
    int[] rank = new int[index.variableCount() + 1];
    for (int i = 0; i < order.size(); i++) {
      rank[order.get(i)] = i;
    }
    return rank;
  }

  private static IntList breadthFirst(ClauseIndex index, Residual residual, int[] starts) {
    BitSet seen = new BitSet();
    BitSet seenClauses = new BitSet();
    IntList order = new IntList();
    IntConsumer reach =
        variable -> {
          if (!seen.get(variable) && !residual.isAssigned(variable)) {
            seen.set(variable);
            order.add(variable);
          }
        };
    int next = 0;
    for (int start : starts) {
      reach.accept(start);
      for (; next < order.size(); next++) {
        int variable = order.get(next);
        for (int clause :
            Literals.concat(index.clausesWith(variable), index.clausesWith(-variable))) {
          if (!seenClauses.get(clause) && !residual.isSatisfied(clause)) {
            seenClauses.set(clause);
            Arrays.stream(index.clause(clause)).map(Math::abs).forEach(reach);
          }
        }
      }
    }
    return order;
  }
}
