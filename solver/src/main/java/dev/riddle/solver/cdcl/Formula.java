package dev.riddle.solver.cdcl;

import static dev.riddle.solver.cdcl.LiteralLists.START;

import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.proof.ProofSink;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The clauses and the assignment: the state that every technique works on. */
final class Formula {
  final Trail trail = new Trail();
  final Numbering numbering = new Numbering();
  final Arena arena = new Arena();
  final Counters counters = new Counters();
  final RemovedClauses removed = new RemovedClauses(trail);
  final ProofLog proof;

  /** For each literal, the other literal of its binary clauses, which are stored nowhere else. */
  final LiteralLists binaries = new LiteralLists();

  /**
   * For each literal, a pair for each longer clause that has it in one of the first two places: a
   * blocker (another literal of the clause, often true) and the clause.
   */
  final LiteralLists watches = new LiteralLists();

  /** Variables that the caller may name again, so that simplification leaves them in. */
  final BitSet frozen = new BitSet();

  /** No learned clause lies before this reference. */
  int firstLearned = Integer.MAX_VALUE;

  /** No garbage clause lies before this reference. */
  int firstGarbage = Integer.MAX_VALUE;

  /** About how many literals the clauses that must be kept have: the cost of one pass over them. */
  long weight;

  private boolean refuted;

  Formula(@Nullable ProofSink sink) {
    proof = new ProofLog(sink, trail, numbering);
  }

  void addCallersVariable() {
    numbering.append(true);
    addVariable();
  }

  /** Returns a new variable that the caller does not see. Elimination would only undo its use. */
  int addOwnVariable() {
    numbering.append(false);
    addVariable();
    counters.added++;
    frozen.set(trail.variableCount);
    return trail.variableCount;
  }

  private void addVariable() {
    if (++trail.variableCount == trail.capacity()) {
      int capacity = trail.capacity() + Math.max(256, trail.capacity() / 2);
      trail.grow(capacity);
      binaries.grow(capacity);
      watches.grow(capacity);
    }
  }

  /** One more than the highest literal. */
  int literalLimit() {
    return Literals.positive(trail.variableCount + 1);
  }

  /** Whether the clauses are known to have no model. */
  boolean isRefuted() {
    return refuted;
  }

  void refute() {
    if (!refuted) {
      refuted = true;
      proof.add(trail.literals, 0, 0);
    }
  }

  /**
   * Stores a clause of two or more literals for good, and watches the first two.
   *
   * @return the reason to give when it implies its first literal
   */
  int add(int[] literals, int size) {
    weight += size;
    if (size == 2) {
      addBinary(literals[0], literals[1]);
      return -literals[1];
    }
    int clause = arena.add(literals, size);
    watch(clause);
    return clause;
  }

  /** As {@link #add}, for a clause that follows from the others and may be forgotten. */
  int learn(int[] literals, int size, int glue) {
    proof.add(literals, 0, size);
    if (size == 2) {
      return add(literals, size);
    }
    int clause = arena.add(literals, size);
    arena.set(clause, Arena.LEARNED);
    arena.setGlue(clause, glue);
    firstLearned = Math.min(firstLearned, clause);
    watch(clause);
    return clause;
  }

  /** Sets a literal that follows from the clauses. The trail must be at the root. */
  void learnUnit(int literal) {
    if (trail.values[literal] == Trail.TRUE) {
      return;
    }
    proof.add(new int[] {literal}, 0, 1);
    if (trail.values[literal] == Trail.FALSE) {
      refute();
    } else {
      trail.assign(literal, Trail.NO_REASON);
    }
  }

  /** As {@link #learnUnit}, for a clause that may also be empty. */
  void learnShort(IntList literals) {
    if (literals.isEmpty()) {
      refute();
    } else {
      learnUnit(literals.get(0));
    }
  }

  /** Overwrites a clause that is not watched with one that follows and is no longer. */
  void replace(int clause, IntList literals) {
    int size = literals.size();
    proof.add(literals.backingArray(), 0, size);
    proof.delete(arena.data, clause, arena.size(clause));
    System.arraycopy(literals.backingArray(), 0, arena.data, clause, size);
    arena.truncate(clause, size);
    arena.setGlue(clause, Math.min(arena.glue(clause), size - 1));
  }

  private void addBinary(int first, int second) {
    binaries.add(first, second);
    binaries.add(second, first);
  }

  void watch(int clause) {
    int first = arena.data[clause];
    int second = arena.data[clause + 1];
    watches.addPair(first, second, clause);
    watches.addPair(second, first, clause);
  }

  void unwatch(int clause) {
    unwatch(arena.data[clause], clause);
    unwatch(arena.data[clause + 1], clause);
  }

  private void unwatch(int literal, int clause) {
    int[] list = watches.lists[literal];
    int at = START;
    while (list[at + 1] != clause) {
      at += 2;
    }
    list[0] -= 2;
    System.arraycopy(list, at + 2, list, at, list[0] - at);
  }

  /** Deletes a clause. Unwatch it or run the {@link Compactor} before the next propagation. */
  void delete(int clause) {
    proof.delete(arena.data, clause, arena.size(clause));
    discard(clause);
  }

  /** As {@link #delete}, for a clause that lives on elsewhere and so stays in the proof. */
  void discard(int clause) {
    arena.set(clause, Arena.GARBAGE);
    firstGarbage = Math.min(firstGarbage, clause);
  }
}
