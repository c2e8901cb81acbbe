package dev.riddle.solver.query.optimize;

import java.math.BigInteger;

/** A model in which the literal is true pays the positive weight. */
public record Penalty(int literal, BigInteger weight) {}
