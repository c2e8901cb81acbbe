package dev.riddle.solver.trace;

import dev.riddle.solver.batch.Clauses;
import dev.riddle.solver.cnf.Cnf;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds out which clause a search means, from its literals in any order. */
final class ClauseIndex {
  private final Cnf input;
  private final Map<IntBuffer, Integer> inputIndices = new HashMap<>();
  private final Map<IntBuffer, TracedClause> derived = new HashMap<>();
  private int indexed;
  private int derivedCount;

  ClauseIndex(Cnf input) {
    this.input = input;
  }

  TracedClause find(int[] literals) {
    IntBuffer key = key(literals);
    TracedClause known = derived.get(key);
    if (known != null) {
      return known;
    }
    // Indexing only as far as needed keeps a short trace of a large formula quick.
    while (!inputIndices.containsKey(key) && indexed < input.clauseCount()) {
      inputIndices.putIfAbsent(key(input.clause(indexed)), indexed);
      indexed++;
    }
    Integer index = inputIndices.get(key);
    if (index == null) {
      throw new IllegalStateException(
          "a search used the unknown clause " + Arrays.toString(literals));
    }
    int[] asWritten = Arrays.stream(input.clause(index)).distinct().toArray();
    return new TracedClause(asWritten, TracedClause.Origin.INPUT, index + 1);
  }

  TracedClause addDerived(int[] literals, TracedClause.Origin origin) {
    TracedClause clause = new TracedClause(literals, origin, ++derivedCount);
    derived.put(key(literals), clause);
    return clause;
  }

  static IntBuffer key(int[] literals) {
    return IntBuffer.wrap(Clauses.sortedSet(literals));
  }
}
