package dev.riddle.solver.engines;

/** The algorithms that can solve a formula. */
public enum Engine {
  BRUTE,
  DP,
  DPLL,
  CDCL
}
