/** Cancellation, deadlines and size limits, shared by every stage. */
@NullMarked
package dev.riddle.solver.budget;

import org.jspecify.annotations.NullMarked;
