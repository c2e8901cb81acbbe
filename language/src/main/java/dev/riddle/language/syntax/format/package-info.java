/** Lays a model out in the standard way. */
@NullMarked
package dev.riddle.language.syntax.format;

import org.jspecify.annotations.NullMarked;
