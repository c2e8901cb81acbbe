/** The clauses of a model or a DIMACS file, with the names and lines that they stand for. */
@NullMarked
package dev.riddle.language.inspect.subject;

import org.jspecify.annotations.NullMarked;
