/** Encodings of connectivity. */
@NullMarked
package dev.riddle.solver.encode.graph;

import org.jspecify.annotations.NullMarked;
