/** Solutions and findings as JSON and CSV, for programs to read. */
@NullMarked
package dev.riddle.language.render.data;

import org.jspecify.annotations.NullMarked;
