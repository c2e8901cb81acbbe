/** The meaning of each built-in function. */
@NullMarked
package dev.riddle.language.ground.builtin;

import org.jspecify.annotations.NullMarked;
