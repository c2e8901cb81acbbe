/** The public Java API of the language. Every other package of this module is internal. */
@NullMarked
package dev.riddle.language.api;

import org.jspecify.annotations.NullMarked;
