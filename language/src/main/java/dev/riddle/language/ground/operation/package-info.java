/** The meaning of each operator and phrase, as a function from values to a value. */
@NullMarked
package dev.riddle.language.ground.operation;

import org.jspecify.annotations.NullMarked;
