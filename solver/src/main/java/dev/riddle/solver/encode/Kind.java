package dev.riddle.solver.encode;

/** A kind of constraint for which there is a choice of encodings. */
public enum Kind {
  AT_MOST_ONE("at most one"),
  AT_MOST_K("at most k"),
  WEIGHTED_SUM("weighted sum"),
  FORMULA("formula"),
  INTEGER("integer unknown"),
  CONNECTIVITY("connectivity");

  private final String title;

  Kind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
