package dev.riddle.language.inspect.trace;

import dev.riddle.solver.engine.Outcome;

/**
 * How a traced search ended.
 *
 * @param timedOut whether the budget, rather than the limit on steps, left the outcome unknown
 */
public record TraceResult(Outcome outcome, long steps, long conflicts, boolean timedOut) {}
