/** Clauses. A literal is a variable's number from 1 up, or its negative, as in DIMACS. */
@NullMarked
package dev.riddle.solver.cnf;

import org.jspecify.annotations.NullMarked;
