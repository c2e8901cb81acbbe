package dev.riddle.language.model;

import dev.riddle.language.source.Span;
import java.util.List;

/**
 * One declared name: a single unknown, an array, or a logic-grid item. Its unknowns have the ids
 * from {@code firstId} on, in row-major order.
 *
 * @param span the name
 * @param statement the whole {@code var} or {@code puzzle} statement
 * @param indexSets a domain for each dimension; empty for a single unknown
 */
public record Declaration(
    String name,
    @Override Span span,
    Span statement,
    List<Domain> indexSets,
    Domain domain,
    boolean aux,
    int firstId,
    int size,
    List<EncodingName> using)
    implements Owner {}
