/** Reads params from JSON and JSON Lines. */
@NullMarked
package dev.riddle.language.input;

import org.jspecify.annotations.NullMarked;
