package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Preference;
import dev.riddle.language.model.Unknown;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An assignment that the evaluator has confirmed.
 *
 * @param objective the objective's value or the preferences' total cost, if the model has either
 * @param givenUp the preferences that it breaks
 */
public record Solution(
    Assignment values, @Nullable BigInteger objective, List<Preference> givenUp) {

  /** The values of this solution that {@code other} does not share; each rules the other out. */
  public List<Fact> differences(Solution other, GroundModel model) {
    List<Fact> facts = new ArrayList<>();
    for (Unknown unknown : model.unknowns()) {
      BigInteger value = values.value(unknown.id());
      if (!unknown.declaration().aux() && !value.equals(other.values.value(unknown.id()))) {
        facts.add(Fact.is(unknown, value));
      }
    }
    return facts;
  }
}
