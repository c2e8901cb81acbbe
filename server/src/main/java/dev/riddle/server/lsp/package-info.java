/** The language server: a thin protocol layer that hands each message to one feature class. */
@NullMarked
package dev.riddle.server.lsp;

import org.jspecify.annotations.NullMarked;
