package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import org.jspecify.annotations.Nullable;

/**
 * A fact that could be deduced next.
 *
 * @param topic where its reason lies; null if the fact is just the last value of its unknown
 */
record Lead(Fact fact, Reason reason, @Nullable Topic topic) {}
