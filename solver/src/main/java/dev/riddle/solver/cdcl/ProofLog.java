package dev.riddle.solver.cdcl;

import dev.riddle.solver.proof.ProofSink;
import org.jspecify.annotations.Nullable;

/** Passes derived and deleted clauses to the proof, if one is wanted. */
final class ProofLog {
  private final @Nullable ProofSink sink;
  private final Trail trail;
  private final Numbering numbering;
  private int loggedUnits;

  ProofLog(@Nullable ProofSink sink, Trail trail, Numbering numbering) {
    this.numbering = numbering;
    this.sink = sink;
    this.trail = trail;
  }

  boolean isOn() {
    return sink != null;
  }

  void add(int[] literals, int from, int length) {
    if (sink != null) {
      sink.add(numbering.outside(literals, from, length), length);
    }
  }

  void delete(int[] literals, int from, int length) {
    if (sink == null) {
      return;
    }
    // The clause may be the reason for a root literal, which must outlive it.
    for (; loggedUnits < trail.rootSize(); loggedUnits++) {
      add(trail.literals, loggedUnits, 1);
    }
    sink.delete(numbering.outside(literals, from, length), length);
  }

  void deleteBinary(int first, int second) {
    if (sink != null) {
      delete(new int[] {first, second}, 0, 2);
    }
  }
}
