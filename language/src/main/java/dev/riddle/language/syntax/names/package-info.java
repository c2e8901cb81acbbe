/** Finds the declaration that each name refers to. */
@NullMarked
package dev.riddle.language.syntax.names;

import org.jspecify.annotations.NullMarked;
