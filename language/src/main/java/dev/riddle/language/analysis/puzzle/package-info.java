/**
 * Writes out a model without some of its hints, changing as little of the author's text as it can.
 */
@NullMarked
package dev.riddle.language.analysis.puzzle;

import org.jspecify.annotations.NullMarked;
