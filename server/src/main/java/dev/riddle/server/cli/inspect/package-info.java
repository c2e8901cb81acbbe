/** The commands that look inside the solver. */
@NullMarked
package dev.riddle.server.cli.inspect;

import org.jspecify.annotations.NullMarked;
