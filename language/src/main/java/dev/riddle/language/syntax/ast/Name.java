package dev.riddle.language.syntax.ast;

import dev.riddle.language.source.Span;

/**
 * A name as written, in NFC. In the tree of a text with syntax errors, {@code text} is empty where
 * something is missing.
 */
public record Name(String text, Span span) {}
