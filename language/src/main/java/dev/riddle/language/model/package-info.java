/**
 * The ground model: immutable, free of loops and names, and total, because grounding has already
 * turned each undefined value into a condition. Expressions share nodes, so key them by identity:
 * their structural {@code equals}, {@code hashCode} and {@code toString} can take exponential time.
 */
@NullMarked
package dev.riddle.language.model;

import org.jspecify.annotations.NullMarked;
