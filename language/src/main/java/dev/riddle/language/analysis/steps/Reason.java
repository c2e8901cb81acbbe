package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.Instance;
import java.util.List;

/** Instances and earlier facts from which something follows. */
record Reason(List<Instance> because, List<Fact> given) {
  int size() {
    return because.size() + given.size();
  }
}
