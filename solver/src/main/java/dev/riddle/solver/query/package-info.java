/** Questions asked of an incremental solver through assumptions, which leave it reusable. */
@NullMarked
package dev.riddle.solver.query;

import org.jspecify.annotations.NullMarked;
