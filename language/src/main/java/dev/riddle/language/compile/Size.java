package dev.riddle.language.compile;

/** How much CNF something takes. The variables are those that it added. */
public record Size(long variables, long clauses, long literals) {
  public static final Size ZERO = new Size(0, 0, 0);

  public Size plus(Size other) {
    return new Size(
        variables + other.variables, clauses + other.clauses, literals + other.literals);
  }
}
