/** Evaluates a ground model directly, sharing nothing with the encodings, to confirm solutions. */
@NullMarked
package dev.riddle.language.evaluate;

import org.jspecify.annotations.NullMarked;
