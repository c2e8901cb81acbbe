package dev.riddle.solver.query.count;

/**
 * The weights of the true literals add up to at least the degree. The variables are different, and
 * the weights are positive, with a sum that fits an int.
 */
public record Inequality(int[] literals, int[] weights, int degree) {}
