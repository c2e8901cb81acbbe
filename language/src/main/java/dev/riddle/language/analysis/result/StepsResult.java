package dev.riddle.language.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * The end of a deduction. With several solutions it stops at what is forced; with none there are no
 * steps.
 *
 * @param complete if false the budget ran out, and more may be forced
 * @param hardest the first of the largest steps: a measure of difficulty
 * @param solution one that agrees with every step
 */
public record StepsResult(
    Verdict verdict,
    Status status,
    int steps,
    boolean complete,
    @Nullable Step hardest,
    @Nullable Solution solution,
    Statistics statistics) {}
