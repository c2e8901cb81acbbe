package dev.riddle.solver.query.count;

import dev.riddle.solver.cnf.Cnf;

/** A formula, and the different variables whose assignments are counted. */
public record CountingProblem(Cnf formula, int[] projection) {}
