/** What all commands share: options, inputs, batches, and the one result that ends each run. */
@NullMarked
package dev.riddle.server.cli.run;

import org.jspecify.annotations.NullMarked;
