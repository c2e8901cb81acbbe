/**
 * A model compiled into a solver, and the search for its solutions that every analysis begins with.
 */
@NullMarked
package dev.riddle.language.analysis.session;

import org.jspecify.annotations.NullMarked;
