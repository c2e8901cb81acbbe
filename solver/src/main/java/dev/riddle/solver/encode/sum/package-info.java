/** Linear expressions, and the encodings of bounds on them. */
@NullMarked
package dev.riddle.solver.encode.sum;

import org.jspecify.annotations.NullMarked;
