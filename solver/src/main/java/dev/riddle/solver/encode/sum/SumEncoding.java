package dev.riddle.solver.encode.sum;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.encode.circuit.Demand;
import java.util.Optional;
import java.util.function.Consumer;

/** Encodes "this sum is at most 0", for a sum that may be on either side of it. */
public interface SumEncoding {
  /** An encoding that has been worked out but not written. */
  record Plan(long clauses, Consumer<Demand> writer) {}

  /** Returns nothing as soon as it is clear that more than {@code mostClauses} are needed. */
  Optional<Plan> plan(LinearSum sum, long mostClauses, Budget budget);
}
