package dev.riddle.language.api;

import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.render.layout.Sheet;
import dev.riddle.language.render.layout.Values;
import dev.riddle.language.render.text.SheetText;
import dev.riddle.language.render.text.Style;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One solution of a {@link Puzzle}. */
public final class Answer {
  private final GroundModel model;
  private final Solution solution;

  Answer(GroundModel model, Solution solution) {
    this.model = model;
    this.solution = solution;
  }

  /**
   * The unknowns that are not aux, by name and in order of declaration. A value is a {@link
   * Boolean}, a {@link BigInteger}, the name of an enum member, or for an array a list of these.
   */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Declaration declaration : model.declarations()) {
      if (!declaration.aux()) {
        values.put(declaration.name(), plain(Values.of(declaration, solution.values())));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** The value of the objective or the cost of the preferences, if the model has either. */
  public Optional<BigInteger> objective() {
    return Optional.ofNullable(solution.objective());
  }

  /** The solution as the command line prints it. A faulty show throws a RiddleException. */
  public String display() {
    return Puzzle.guarded(() -> SheetText.render(Sheet.of(model, solution.values()), Style.PLAIN));
  }

  @Override
  public String toString() {
    return values().toString();
  }

  private static Object plain(Datum datum) {
    if (datum instanceof Datum.Listing listing) {
      return listing.items().stream().map(Answer::plain).toList();
    }
    if (datum instanceof Datum.Bool bool) {
      return bool.value();
    }
    return datum instanceof Datum.Int number ? number.value() : datum.text();
  }
}
