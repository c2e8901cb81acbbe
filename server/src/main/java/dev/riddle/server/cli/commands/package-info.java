/** One class for each command, and the words in which it reports. */
@NullMarked
package dev.riddle.server.cli.commands;

import org.jspecify.annotations.NullMarked;
