package dev.riddle.language.compile;

import java.math.BigInteger;
import java.util.List;

/**
 * What to minimize: the offset plus the weights, all positive, of the true literals. That is the
 * cost of the preferences, the objective, or minus an objective that is maximized.
 */
public record Cost(BigInteger offset, int[] literals, List<BigInteger> weights) {}
