package dev.riddle.language.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One scalar unknown. Ids count from 0 across the model. */
public record Unknown(int id, Declaration declaration) {
  public Domain domain() {
    return declaration.domain();
  }

  /** The name as an author writes it, such as {@code roster[Ada,3]}. */
  public String name() {
    List<Domain> indexSets = declaration.indexSets();
    if (indexSets.isEmpty()) {
      return declaration.name();
    }
    String[] indices = new String[indexSets.size()];
    int rest = id - declaration.firstId();
    for (int i = indices.length - 1; i >= 0; i--) {
      Domain indexSet = indexSets.get(i);
      int length = indexSet.size().intValueExact();
      indices[i] = Datum.of(indexSet, indexSet.valueAt(rest % length)).text();
      rest /= length;
    }
    return declaration.name() + "[" + String.join(",", indices) + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unknown unknown && id == unknown.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
