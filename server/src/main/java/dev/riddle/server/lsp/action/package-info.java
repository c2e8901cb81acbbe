/** Code actions, and the text edits behind them. */
@NullMarked
package dev.riddle.server.lsp.action;

import org.jspecify.annotations.NullMarked;
