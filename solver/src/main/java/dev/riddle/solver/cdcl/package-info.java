/** The tuned solver: conflict-driven clause learning with simplification during the search. */
@NullMarked
package dev.riddle.solver.cdcl;

import org.jspecify.annotations.NullMarked;
