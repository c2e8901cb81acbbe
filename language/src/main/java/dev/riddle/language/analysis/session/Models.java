package dev.riddle.language.analysis.session;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.GroundModel.Objective;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Statement;
import dev.riddle.language.model.Unknown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variants of a model that the analyses compile. */
public final class Models {
  private Models() {}

  /** Only these grids and constraints, over the same unknowns, and nothing to optimize. */
  public static GroundModel part(
      GroundModel model, List<LogicGrid> logicGrids, List<Constraint> constraints) {
    return variant(model, logicGrids, constraints, List.of(), null);
  }

  public static GroundModel withoutObjective(GroundModel model) {
    return part(model, model.logicGrids(), model.constraints());
  }

  /** An objective rules out the assignments where it is undefined, just as a rule would. */
  static GroundModel withDefinedObjective(GroundModel model) {
    Objective objective = model.objective();
    if (objective == null || Formula.TRUE.equals(objective.defined())) {
      return model;
    }
    List<Constraint> constraints = new ArrayList<>(model.constraints());
    constraints.add(new Constraint(objective.instance(), objective.defined()));
    return variant(model, model.logicGrids(), constraints, model.preferences(), objective);
  }

  public static boolean isHint(Instance instance) {
    return instance.statement().kind() == Statement.Kind.HINT;
  }

  public static List<Instance> hints(GroundModel model) {
    return model.constraints().stream().map(Constraint::instance).filter(Models::isHint).toList();
  }

  /** The unknowns that make up a solution. */
  public static List<Unknown> declared(GroundModel model) {
    return model.unknowns().stream().filter(unknown -> !unknown.declaration().aux()).toList();
  }

  private static GroundModel variant(
      GroundModel model,
      List<LogicGrid> logicGrids,
      List<Constraint> constraints,
      List<GroundModel.Preference> preferences,
      @Nullable Objective objective) {
    return new GroundModel(
        model.source(),
        model.declarations(),
        model.unknowns(),
        logicGrids,
        constraints,
        preferences,
        objective,
        model.claims(),
        model.displays(),
        model.using(),
        model.warnings());
  }
}
