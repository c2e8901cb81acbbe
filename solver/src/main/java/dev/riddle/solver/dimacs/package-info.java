/** Reads and writes formulas in the DIMACS CNF format. */
@NullMarked
package dev.riddle.solver.dimacs;

import org.jspecify.annotations.NullMarked;
