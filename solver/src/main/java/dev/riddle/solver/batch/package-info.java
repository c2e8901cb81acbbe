/** The incremental interface, for engines that start afresh on every call. */
@NullMarked
package dev.riddle.solver.batch;

import org.jspecify.annotations.NullMarked;
