/** Weighted MaxSAT: the model whose true penalty literals weigh the least. */
@NullMarked
package dev.riddle.solver.query.optimize;

import org.jspecify.annotations.NullMarked;
