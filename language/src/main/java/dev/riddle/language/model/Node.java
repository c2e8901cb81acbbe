package dev.riddle.language.model;

/** An expression of any type: a vertex of the model's shared graph. */
public sealed interface Node permits Formula, Term, Word {}
