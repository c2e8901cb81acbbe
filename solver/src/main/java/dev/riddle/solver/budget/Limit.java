package dev.riddle.solver.budget;

/** A size past which input is refused. */
public enum Limit {
  FILE_BYTES("file-bytes", 256L << 20, true),
  NESTING("nesting", 500, false),
  RECURSION("recursion", 10_000, false),
  INTEGER_BITS("integer-bits", 65_536, true),
  GROUNDING_STEPS("grounding-steps", 50_000_000, true),
  UNKNOWNS("unknowns", 2_000_000, true),
  WIRES("wires", 16_000_000, true),
  VARIABLES("variables", 20_000_000, true),
  CLAUSES("clauses", 25_000_000, true),
  ENGINE_STEPS("engine-steps", 1_000_000_000, true),
  REFUTATION_STEPS("refutation-steps", 1_000_000, true);

  private final String key;
  private final long standard;
  private final boolean adjustable;

  Limit(String key, long standard, boolean adjustable) {
    this.key = key;
    this.standard = standard;
    this.adjustable = adjustable;
  }

  /** The name under which users know this limit, as in {@code --limit clauses=N}. */
  public String key() {
    return key;
  }

  public long standard() {
    return standard;
  }

  public boolean isAdjustable() {
    return adjustable;
  }
}
