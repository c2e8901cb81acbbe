/** The commands of {@code workspace/executeCommand}. */
@NullMarked
package dev.riddle.server.lsp.command;

import org.jspecify.annotations.NullMarked;
