/** Reads text into a checked syntax tree. */
@NullMarked
package dev.riddle.language.syntax;

import org.jspecify.annotations.NullMarked;
