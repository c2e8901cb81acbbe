/** The streams and files of a run, and the form of its messages. */
@NullMarked
package dev.riddle.server.cli.console;

import org.jspecify.annotations.NullMarked;
