package dev.riddle.language.syntax.ast;

import dev.riddle.language.source.Source;
import java.util.List;

/** A whole file. */
public record Model(Source source, List<Stmt> statements) {}
