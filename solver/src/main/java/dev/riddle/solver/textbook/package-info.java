/** The algorithms and branching rules of a first course on SAT, written to be read. */
@NullMarked
package dev.riddle.solver.textbook;

import org.jspecify.annotations.NullMarked;
