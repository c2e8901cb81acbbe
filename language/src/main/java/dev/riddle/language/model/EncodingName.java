package dev.riddle.language.model;

import dev.riddle.language.source.Span;

/** A name after {@code using}, already known to be an encoding. */
public record EncodingName(String name, Span span) {}
