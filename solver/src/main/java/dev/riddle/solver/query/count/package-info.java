/** Exact counting of the assignments to some variables that extend to a model. */
@NullMarked
package dev.riddle.solver.query.count;

import org.jspecify.annotations.NullMarked;
