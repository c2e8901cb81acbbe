package dev.riddle.language.render.layout;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One solution as people see it: phrases and drawings, from top to bottom. */
public record Sheet(List<Item> items) {
  /** A phrase or a drawing. */
  public sealed interface Item permits Phrase, Drawing {}

  /** A figure under its caption, which may be empty. */
  public record Drawing(String caption, Figure figure) implements Item {}

  /** The logic grids, then the model's shows or, if it has none, its other unknowns. */
  public static Sheet of(GroundModel model, Assignment solution) {
    return of(model, solution, null);
  }

  /** The same, with a mark on all that differs from {@code other}. */
  public static Sheet of(GroundModel model, Assignment solution, @Nullable Assignment other) {
    if (model.displays().isEmpty()) {
      return ofUnknowns(model, solution, other);
    }
    SheetLayout layout = new SheetLayout();
    layout.addLogicGrids(
        model, valuesIn(model, solution), other == null ? null : valuesIn(model, other));
    for (GroundModel.Display display : model.displays()) {
      Datum before = other == null ? null : display.value().apply(other);
      layout.addShow(display.instance(), display.value().apply(solution), before);
    }
    return layout.sheet();
  }

  /** One value under its name, which may be empty. */
  public static Sheet of(String name, Datum value) {
    SheetLayout layout = new SheetLayout();
    layout.addNamed(name, value, null);
    return layout.sheet();
  }

  /** Every unknown that is not aux, whatever the model shows. */
  public static Sheet ofUnknowns(
      GroundModel model, Assignment solution, @Nullable Assignment other) {
    return unknowns(
        model, valuesIn(model, solution), other == null ? null : valuesIn(model, other));
  }

  /**
   * The unknowns as far as facts give their values: a false one is a cross, an open one is blank.
   *
   * @param latest more facts, whose values are marked
   */
  public static Sheet ofFacts(GroundModel model, List<Fact> earlier, List<Fact> latest) {
    Datum[] before = new Datum[model.unknowns().size()];
    Arrays.fill(before, new Datum.Blank());
    enter(earlier, before);
    Datum[] after = before.clone();
    enter(latest, after);
    return unknowns(model, id -> after[id], id -> before[id]);
  }

  private static void enter(List<Fact> facts, Datum[] values) {
    for (Fact fact : facts) {
      int id = fact.unknown().id();
      if (fact.datum() instanceof Datum.Bool bool) {
        values[id] = bool.value() == fact.is() ? new Datum.Bool(true) : falseSign(fact.unknown());
      } else if (fact.is()) {
        values[id] = fact.datum();
      }
    }
  }

  /** A grid leaves false cells empty, where they would pass for open ones. */
  private static Datum falseSign(Unknown unknown) {
    boolean inGrid = unknown.declaration().indexSets().size() >= 2;
    return inGrid ? new Datum.Text("×") : new Datum.Bool(false);
  }

  private static Sheet unknowns(
      GroundModel model, IntFunction<Datum> values, @Nullable IntFunction<Datum> others) {
    SheetLayout layout = new SheetLayout();
    layout.addLogicGrids(model, values, others);
    layout.addDeclarations(model, values, others);
    return layout.sheet();
  }

  private static IntFunction<Datum> valuesIn(GroundModel model, Assignment assignment) {
    return id -> assignment.datum(model.unknowns().get(id));
  }
}
