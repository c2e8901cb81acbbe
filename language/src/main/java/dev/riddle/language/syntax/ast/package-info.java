/** The immutable syntax tree of a model, and the catalogue of built-ins that it may name. */
@NullMarked
package dev.riddle.language.syntax.ast;

import org.jspecify.annotations.NullMarked;
