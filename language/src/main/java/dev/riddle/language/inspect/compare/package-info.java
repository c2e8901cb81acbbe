/** Encodings, heuristics and normal forms, measured side by side. */
@NullMarked
package dev.riddle.language.inspect.compare;

import org.jspecify.annotations.NullMarked;
