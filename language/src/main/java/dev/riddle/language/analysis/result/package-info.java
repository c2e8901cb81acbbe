/** What the analyses find, as immutable data that says how much of it is finished. */
@NullMarked
package dev.riddle.language.analysis.result;

import org.jspecify.annotations.NullMarked;
