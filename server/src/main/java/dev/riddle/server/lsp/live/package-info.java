/** Solves each open document as it changes, and keeps what is known as immutable snapshots. */
@NullMarked
package dev.riddle.server.lsp.live;

import org.jspecify.annotations.NullMarked;
