package dev.riddle.solver.encode.circuit;

/** How connectives become clauses. */
public enum FormulaEncoding {
  /** Negation normal form, multiplied out. */
  DISTRIBUTE,
  /** A variable equivalent to each gate (Tseitin, 1968). */
  TSEITIN,
  /** Only the implications that a gate's polarity needs (Plaisted and Greenbaum, 1986). */
  POLARITY,
  /** Tseitin, but {@code a -> (b and c)} and its like need no variable. */
  COMPACT
}
