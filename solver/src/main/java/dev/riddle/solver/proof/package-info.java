/** Proofs of unsatisfiability that another program can check. */
@NullMarked
package dev.riddle.solver.proof;

import org.jspecify.annotations.NullMarked;
