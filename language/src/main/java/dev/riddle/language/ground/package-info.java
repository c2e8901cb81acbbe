/** Gives a model its meaning: evaluates constants, unrolls loops and builds the ground model. */
@NullMarked
package dev.riddle.language.ground;

import org.jspecify.annotations.NullMarked;
