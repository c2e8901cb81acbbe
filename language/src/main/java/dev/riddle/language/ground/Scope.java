package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local names at one place, innermost first. */
final class Scope {
  static final Scope TOP = new Scope(null, "", null, 0);

  private final @Nullable Scope outer;
  private final String name;
  private final @Nullable Meaning meaning;

  /** A loop variable's place in its list, from 1; 0 for other names. */
  private final int ordinal;

  private Instance.@Nullable Binding binding;

  private Scope(@Nullable Scope outer, String name, @Nullable Meaning meaning, int ordinal) {
    this.outer = outer;
    this.name = name;
    this.meaning = meaning;
    this.ordinal = ordinal;
  }

  Scope with(String local, Meaning localMeaning) {
    return new Scope(this, local, localMeaning, 0);
  }

  Scope withLoopVariable(String variable, Value value, int place) {
    return new Scope(this, variable, new Meaning.Plain(value), place);
  }

  @Nullable Meaning find(String wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(wanted)) {
        return scope.meaning;
      }
    }
    return null;
  }

  /** The loop variables that were bound since an enclosing scope, outermost first. */
  List<Instance.Binding> bindingsSince(Scope enclosing) {
    List<Instance.Binding> bindings = new ArrayList<>();
    for (Scope scope = this; scope != null && !scope.equals(enclosing); scope = scope.outer) {
      if (scope.ordinal > 0) {
        bindings.add(scope.binding());
      }
    }
    Collections.reverse(bindings);
    return List.copyOf(bindings);
  }

  private Instance.Binding binding() {
    if (binding == null) {
      Datum shown =
          meaning instanceof Meaning.Plain plain && Values.isConstantScalar(plain.value())
              ? Values.datum(plain.value())
              : new Datum.Ordinal(ordinal);
      binding = new Instance.Binding(name, shown);
    }
    return binding;
  }
}
