/** Hovers: sizes of statements and phrases, values of names, and documentation. */
@NullMarked
package dev.riddle.server.lsp.hover;

import org.jspecify.annotations.NullMarked;
