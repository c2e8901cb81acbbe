/** Integers as signals, in direct, order and binary form, and arithmetic on them. */
@NullMarked
package dev.riddle.solver.encode.integer;

import org.jspecify.annotations.NullMarked;
