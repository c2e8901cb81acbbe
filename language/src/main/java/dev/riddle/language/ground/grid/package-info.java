/** Reads the text of a grid, from a literal in a model or from a file. */
@NullMarked
package dev.riddle.language.ground.grid;

import org.jspecify.annotations.NullMarked;
