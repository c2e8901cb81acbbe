/** Arithmetic on rows of signals, lowest bit first. */
@NullMarked
package dev.riddle.solver.encode.bits;

import org.jspecify.annotations.NullMarked;
