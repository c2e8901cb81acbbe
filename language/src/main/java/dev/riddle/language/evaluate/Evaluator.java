package dev.riddle.language.evaluate;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Owner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges assignments of one model. Prepare it once; it is safe on any thread. */
public final class Evaluator {
  private final GroundModel model;

  /** Its roots: the constraints, the preferences, then the objective's condition and term. */
  private final Program program;

  public Evaluator(GroundModel model) {
    this.model = model;
    List<Node> roots = new ArrayList<>();
    for (GroundModel.Constraint constraint : model.constraints()) {
      roots.add(constraint.formula());
    }
    for (GroundModel.Preference preference : model.preferences()) {
      roots.add(preference.formula());
    }
    GroundModel.Objective objective = model.objective();
    if (objective != null) {
      roots.add(objective.defined());
      roots.add(objective.term());
    }
    this.program = new Program(roots);
  }

  /** The truth of any formula, such as a claim. */
  public static boolean holds(Formula formula, Assignment assignment) {
    return value(formula, assignment).signum() != 0;
  }

  /** The value of any expression; a formula gives 0 or 1. */
  public static BigInteger value(Node expression, Assignment assignment) {
    Program program = new Program(List.of(expression));
    return program.run(assignment).exact(program.slotOfRoot(0));
  }

  public Evaluation evaluate(Assignment assignment) {
    return new Evaluation(assignment);
  }

  /** What the model says of one assignment. */
  public final class Evaluation {
    private final Assignment assignment;
    private final Registers values;

    private Evaluation(Assignment assignment) {
      this.assignment = assignment;
      this.values = program.run(assignment);
    }

    /** Whether nothing is {@link #violated}. It does not ask whether the objective is optimal. */
    public boolean isSolution() {
      return violated() == null;
    }

    /** The first broken declaration, logic grid, rule or hint, or else an undefined objective. */
    public @Nullable Owner violated() {
      Owner declaration = violatedDeclaration();
      if (declaration != null) {
        return declaration;
      }
      for (int index = 0; index < model.constraints().size(); index++) {
        if (!constraintHolds(index)) {
          return model.constraints().get(index).instance();
        }
      }
      GroundModel.Objective objective = model.objective();
      return objective == null || isTrue(objectiveRoot()) ? null : objective.instance();
    }

    /** The first declaration or logic grid that is broken, whatever the statements say. */
    public @Nullable Owner violatedDeclaration() {
      return DeclarationCheck.firstBroken(model, assignment);
    }

    /** The truth of the constraint at this index in {@link GroundModel#constraints}. */
    public boolean constraintHolds(int index) {
      return isTrue(index);
    }

    /** The preferences that are false. */
    public List<GroundModel.Preference> givenUp() {
      List<GroundModel.Preference> broken = new ArrayList<>();
      for (int index = 0; index < model.preferences().size(); index++) {
        if (!isTrue(model.constraints().size() + index)) {
          broken.add(model.preferences().get(index));
        }
      }
      return broken;
    }

    /** The value minimized or maximized, as written; else the weight of what is given up. */
    public BigInteger objective() {
      if (model.objective() != null) {
        return values.exact(program.slotOfRoot(objectiveRoot() + 1));
      }
      BigInteger cost = BigInteger.ZERO;
      for (GroundModel.Preference preference : givenUp()) {
        cost = cost.add(preference.weight());
      }
      return cost;
    }

    private int objectiveRoot() {
      return model.constraints().size() + model.preferences().size();
    }

    private boolean isTrue(int root) {
      return values.isTrue(program.slotOfRoot(root));
    }
  }
}
