/**
 * Solutions as SVG. It uses presentation attributes, {@code currentColor} and class names, and no
 * style or script, so that it follows the theme of a page under a strict content security policy.
 */
@NullMarked
package dev.riddle.language.render.svg;

import org.jspecify.annotations.NullMarked;
