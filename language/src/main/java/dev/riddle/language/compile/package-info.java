/** Compiles a ground model to clauses, and remembers whom each clause is charged to. */
@NullMarked
package dev.riddle.language.compile;

import org.jspecify.annotations.NullMarked;
