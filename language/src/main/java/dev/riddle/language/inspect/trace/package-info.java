/** A search step by step, its implication graphs and its refutation, in the author's names. */
@NullMarked
package dev.riddle.language.inspect.trace;

import org.jspecify.annotations.NullMarked;
