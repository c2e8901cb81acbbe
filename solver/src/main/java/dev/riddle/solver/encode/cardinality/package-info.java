/** Encodings of "at most k of these literals are true". */
@NullMarked
package dev.riddle.solver.encode.cardinality;

import org.jspecify.annotations.NullMarked;
