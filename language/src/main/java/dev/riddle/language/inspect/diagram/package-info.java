/** Directed graphs without cycles, as DOT and as SVG. */
@NullMarked
package dev.riddle.language.inspect.diagram;

import org.jspecify.annotations.NullMarked;
