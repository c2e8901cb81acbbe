package dev.riddle.language.inspect.compare;

import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Size;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.ModelException;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An encoding that applies, and the size of the CNF under it.
 *
 * @param kinds those of its kinds that occur
 * @param inUse whether the model as it stands has it, by name or by the pick of {@code auto}
 * @param options those that compile the model under it
 */
public record Alternative(
    Encoding encoding, Set<Kind> kinds, boolean inUse, CompileOptions options, Measured measured) {
  /** The sizes, or why there are none. */
  public sealed interface Measured {}

  /** {@code part} is the chosen statement's share of {@code whole}, or all of it. */
  public record Sizes(Size part, Size whole) implements Measured {}

  /** The CNF would pass a size limit. */
  public record OverLimit(String message) implements Measured {
    static OverLimit of(ModelException refusal) {
      Diagnostic first = refusal.diagnostics().get(0);
      return new OverLimit("line " + first.span().line() + ": " + first.message());
    }
  }

  /** The budget ran out first. */
  public record OutOfTime() implements Measured {}

  /** Such as {@code at most one, at most k}. */
  public String kindsText() {
    return kinds.stream().map(Kind::title).collect(Collectors.joining(", "));
  }
}
