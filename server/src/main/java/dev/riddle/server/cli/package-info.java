/** The command line's entry point: it picks a command, parses its options and gives help. */
@NullMarked
package dev.riddle.server.cli;

import org.jspecify.annotations.NullMarked;
