package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Instance;
import java.util.List;

/**
 * One deduction: the facts follow from the instances, the given facts and the declarations alone.
 *
 * @param number from 1
 * @param given facts of earlier steps
 * @param sentence the step in words, as plain text
 */
public record Step(
    int number, List<Instance> because, List<Fact> given, List<Fact> facts, String sentence) {

  /** How many things a person must hold in mind to follow it. */
  public int size() {
    return because.size() + given.size();
  }
}
