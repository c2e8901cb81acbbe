/** Turns constraints over signals into clauses, under the chosen encodings or by fixed rules. */
@NullMarked
package dev.riddle.solver.encode;

import org.jspecify.annotations.NullMarked;
