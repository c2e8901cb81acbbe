/** Source text, places in it, and messages about them. */
@NullMarked
package dev.riddle.language.source;

import org.jspecify.annotations.NullMarked;
