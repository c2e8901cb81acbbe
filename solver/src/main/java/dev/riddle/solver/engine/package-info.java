/** What every solving engine offers, and how its search is chosen and observed. */
@NullMarked
package dev.riddle.solver.engine;

import org.jspecify.annotations.NullMarked;
