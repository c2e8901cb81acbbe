/** What an editor asks about the text of a model, which may be broken or half typed. */
@NullMarked
package dev.riddle.language.editing;

import org.jspecify.annotations.NullMarked;
