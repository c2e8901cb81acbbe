package dev.riddle.language.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * The end of an enumeration.
 *
 * @param solutions how many went to the listener; none does before an optimum is proved
 * @param complete no further solution exists
 * @param stopped the budget ran out before the request was met
 * @param optimum the best solution and the bound, once a model with an objective has a solution
 */
public record SolveResult(
    Status status,
    long solutions,
    boolean complete,
    boolean stopped,
    @Nullable Optimum optimum,
    Statistics statistics) {}
