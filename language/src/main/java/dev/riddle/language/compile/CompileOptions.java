package dev.riddle.language.compile;

import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Span;
import dev.riddle.solver.encode.Encoding;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * How to compile.
 *
 * @param using encodings that beat the file's own defaults, as from the command line
 * @param overrides for the span of a statement, encodings that beat those it names itself
 * @param switchable the rule and hint instances that hold only while their selector is assumed
 * @param lazyGraphs whether a solver that can may get connectivity as cuts during its search
 */
public record CompileOptions(
    List<Encoding> using,
    Map<Span, List<Encoding>> overrides,
    Predicate<Instance> switchable,
    boolean lazyGraphs) {
  public static final CompileOptions STANDARD =
      new CompileOptions(List.of(), Map.of(), instance -> false, true);

  public CompileOptions withUsing(List<Encoding> encodings) {
    return new CompileOptions(List.copyOf(encodings), overrides, switchable, lazyGraphs);
  }

  public CompileOptions withOverride(Span statement, List<Encoding> encodings) {
    return withOverrides(List.of(statement), encodings);
  }

  public CompileOptions withOverrides(Collection<Span> statements, List<Encoding> encodings) {
    Map<Span, List<Encoding>> more = new HashMap<>(overrides);
    statements.forEach(statement -> more.put(statement, List.copyOf(encodings)));
    return new CompileOptions(using, more, switchable, lazyGraphs);
  }

  public CompileOptions withSwitchable(Predicate<Instance> instances) {
    return new CompileOptions(using, overrides, instances, lazyGraphs);
  }

  public CompileOptions withLazyGraphs(boolean allowed) {
    return new CompileOptions(using, overrides, switchable, allowed);
  }
}
