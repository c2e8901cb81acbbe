package dev.riddle.solver.cdcl;

/**
 * Inside the solver, variable v has the literals 2v and 2v + 1 (its negation), so that they index
 * arrays. 0 stands for no literal.
 */
final class Literals {
  static final int NONE = 0;
  static final int FIRST = 2;

  private Literals() {}

  static int positive(int variable) {
    return variable << 1;
  }

  static int negate(int literal) {
    return literal ^ 1;
  }

  static int variable(int literal) {
    return literal >> 1;
  }
}
