/** Solutions, messages and findings as text for a terminal. */
@NullMarked
package dev.riddle.language.render.text;

import org.jspecify.annotations.NullMarked;
