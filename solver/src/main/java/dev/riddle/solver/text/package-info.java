/** Reads text as people save it, for models, grids, JSON and DIMACS alike. */
@NullMarked
package dev.riddle.solver.text;

import org.jspecify.annotations.NullMarked;
