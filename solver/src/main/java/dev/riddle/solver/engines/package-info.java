/** From the names that a user gives to the solver that they mean. */
@NullMarked
package dev.riddle.solver.engines;

import org.jspecify.annotations.NullMarked;
