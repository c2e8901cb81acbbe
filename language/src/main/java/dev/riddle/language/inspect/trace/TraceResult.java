package dev.riddle.language.inspect.trace;

import dev.riddle.solver.engine.Outcome;
import java.util.Map;

/**
 * How a traced search ended.
 *
 * @param timedOut whether the budget, rather than the limit on steps, left the outcome unknown
 * @param counts the engine's statistics
 */
public record TraceResult(
    Outcome outcome, long steps, long conflicts, boolean timedOut, Map<String, Long> counts) {}
