/** The values that expressions have while a model is grounded, and the cost of making them. */
@NullMarked
package dev.riddle.language.ground.value;

import org.jspecify.annotations.NullMarked;
