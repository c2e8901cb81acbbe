package dev.riddle.language.analysis.result;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The number of solutions; with an objective, of optimal ones.
 *
 * @param complete if false the budget ran out, and {@code solutions} is a lower bound
 */
public record CountResult(
    Status status,
    BigInteger solutions,
    boolean complete,
    @Nullable Optimum optimum,
    Statistics statistics) {}
