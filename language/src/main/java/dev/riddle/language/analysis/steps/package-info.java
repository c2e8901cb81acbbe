/** A deduction that a person can follow, one small step at a time. */
@NullMarked
package dev.riddle.language.analysis.steps;

import org.jspecify.annotations.NullMarked;
