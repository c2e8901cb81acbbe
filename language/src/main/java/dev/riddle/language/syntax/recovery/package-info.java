/** Explains syntax errors, and mends the tokens so that the rest of the text can still be read. */
@NullMarked
package dev.riddle.language.syntax.recovery;

import org.jspecify.annotations.NullMarked;
