package dev.riddle.language.syntax.names;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names visible at a place: a chain of local ones, and then those of the top level. */
public final class Scope {
  private final Map<String, Symbol> topLevel;
  private final @Nullable Scope outer;
  private final @Nullable Symbol innermost;

  Scope(Map<String, Symbol> topLevel) {
    this(topLevel, null, null);
  }

  private Scope(Map<String, Symbol> topLevel, @Nullable Scope outer, @Nullable Symbol innermost) {
    this.topLevel = topLevel;
    this.outer = outer;
    this.innermost = innermost;
  }

  Scope with(Symbol local) {
    return new Scope(topLevel, this, local);
  }

  /** The symbols that nothing shadows, the innermost first. */
  public Collection<Symbol> visible() {
    Map<String, Symbol> visible = new LinkedHashMap<>();
    for (Scope scope = this; scope != null && scope.innermost != null; scope = scope.outer) {
      visible.putIfAbsent(scope.innermost.name().text(), scope.innermost);
    }
    topLevel.forEach(visible::putIfAbsent);
    return visible.values();
  }
}
