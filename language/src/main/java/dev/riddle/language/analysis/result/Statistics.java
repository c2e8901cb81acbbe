package dev.riddle.language.analysis.result;

import java.util.Map;

/**
 * What an analysis took.
 *
 * @param variables of the CNF that it started from
 * @param clauses of that CNF
 * @param search the engines' counts: at least decisions, conflicts and propagations
 */
public record Statistics(long variables, long clauses, Map<String, Long> search) {}
