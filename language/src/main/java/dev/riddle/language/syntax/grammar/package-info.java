/** Drives the parser that Xtext generates, and converts its EMF objects to the plain tree. */
@NullMarked
package dev.riddle.language.syntax.grammar;

import org.jspecify.annotations.NullMarked;
