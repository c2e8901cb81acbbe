package dev.riddle.solver.encode.circuit;

/** What a node of the circuit computes. An OR is a negated AND. */
enum Gate {
  CONSTANT,
  INPUT,
  AND,
  XOR,
  CHOICE,
  MAJORITY,
  CONDITION;

  private static final Gate[] BY_ORDINAL = values();

  static Gate of(int ordinal) {
    return BY_ORDINAL[ordinal];
  }
}
