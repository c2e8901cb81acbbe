package dev.riddle.solver.query.count;

import java.math.BigInteger;

/**
 * A number of models.
 *
 * @param exact if false the budget ran out, and {@code models} is a lower bound
 */
public record Count(BigInteger models, boolean exact) {}
