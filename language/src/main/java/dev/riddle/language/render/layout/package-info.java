/** What a solution looks like, apart from the medium: phrases, and figures on a grid of cells. */
@NullMarked
package dev.riddle.language.render.layout;

import org.jspecify.annotations.NullMarked;
