/** The questions an author asks of a model, answered in terms of its own statements. */
@NullMarked
package dev.riddle.language.analysis;

import org.jspecify.annotations.NullMarked;
