/**
 * A shared Boolean circuit and its translation to clauses. A <em>signal</em> is a node's number, or
 * its negative; it gets a <em>literal</em> only once a clause needs one.
 */
@NullMarked
package dev.riddle.solver.encode.circuit;

import org.jspecify.annotations.NullMarked;
