/** The checks that need nothing but the text: names, calls, placement of statements, and types. */
@NullMarked
package dev.riddle.language.syntax.check;

import org.jspecify.annotations.NullMarked;
