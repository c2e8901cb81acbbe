/** Cuts text into tokens with the generated lexer. */
@NullMarked
package dev.riddle.language.syntax.token;

import org.jspecify.annotations.NullMarked;
