/** Turns snapshots into what the editor shows: diagnostics, lenses, inlay hints and the status. */
@NullMarked
package dev.riddle.server.lsp.view;

import org.jspecify.annotations.NullMarked;
