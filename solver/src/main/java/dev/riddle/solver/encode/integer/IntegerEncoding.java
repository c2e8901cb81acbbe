package dev.riddle.solver.encode.integer;

/** The variables that stand for an integer unknown. */
public enum IntegerEncoding {
  /** One variable per value, of which exactly one is true. */
  DIRECT,
  /** One variable per "at least this value" (Crawford and Baker, 1994; Tamura and others, 2009). */
  ORDER,
  /** The bits of the value. */
  BINARY
}
