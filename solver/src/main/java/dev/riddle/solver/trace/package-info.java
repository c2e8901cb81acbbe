/** A search as a list of steps, and the implication graphs and refutations read from them. */
@NullMarked
package dev.riddle.solver.trace;

import org.jspecify.annotations.NullMarked;
