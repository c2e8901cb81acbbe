/** Solving with another program, whose answers are checked and which is always cleaned up. */
@NullMarked
package dev.riddle.solver.external;

import org.jspecify.annotations.NullMarked;
