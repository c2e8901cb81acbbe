package dev.riddle.language.ground;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Warns of unknowns that no statement mentions, since each multiplies the solutions. */
final class Unconstrained {
  private final BitSet mentioned = new BitSet();
  private final Set<Node> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Node> pending = new ArrayDeque<>();
  private final Context context;
  private int missing;

  private Unconstrained(int unknowns, Context context) {
    this.missing = unknowns;
    this.context = context;
  }

  static List<Diagnostic> warnings(GroundModel model, Context context) {
    Unconstrained search = new Unconstrained(model.unknowns().size(), context);
    search.visitStatements(model);
    List<Diagnostic> warnings = new ArrayList<>();
    for (Declaration declaration : model.declarations()) {
      int first = declaration.firstId();
      int free =
          declaration.size()
              - search.mentioned.get(first, first + declaration.size()).cardinality();
      if (free > 0 && (!declaration.aux() || free == declaration.size())) {
        Unknown example = model.unknowns().get(search.mentioned.nextClearBit(first));
        warnings.add(Diagnostic.warning(declaration.span(), message(example, free)));
      }
    }
    return warnings;
  }

  private static String message(Unknown example, int free) {
    Declaration declaration = example.declaration();
    if (free == declaration.size()) {
      return "nothing constrains '" + declaration.name() + "', so it can take any value";
    }
    if (free == 1) {
      return "nothing constrains " + example.name() + ", so it can take any value";
    }
    return "nothing constrains "
        + example.name()
        + " and "
        + Wording.count(free - 1, "more element")
        + " of '"
        + declaration.name()
        + "', so they can take any value";
  }

  private void visitStatements(GroundModel model) {
    for (LogicGrid grid : model.logicGrids()) {
      for (LogicGrid.Category category : grid.categories()) {
        category.items().forEach(this::mention);
      }
    }
    for (GroundModel.Constraint constraint : model.constraints()) {
      visit(constraint.formula());
    }
    for (GroundModel.Preference preference : model.preferences()) {
      visit(preference.formula());
    }
    for (GroundModel.Constraint claim : model.claims()) {
      visit(claim.formula());
    }
    GroundModel.Objective objective = model.objective();
    if (objective != null) {
      visit(objective.term());
      visit(objective.defined());
    }
  }

  private void visit(Node root) {
    pending.push(root);
    while (missing > 0 && !pending.isEmpty()) {
      Node node = pending.pop();
      if (node instanceof Formula.Variable variable) {
        mention(variable.unknown());
      } else if (node instanceof Term.Variable variable) {
        mention(variable.unknown());
      } else if (node instanceof Word.Variable variable) {
        mention(variable.unknown());
      } else {
        expand(node);
      }
    }
    pending.clear();
  }

  private void expand(Node node) {
    List<? extends Node> operands = Nodes.operands(node);
    if (!isShallow(operands) && !visited.add(node)) {
      return;
    }
    if (visited.size() % 4096 == 1) {
      context.budget().check();
    }
    for (Node operand : operands) {
      pending.push(operand);
    }
  }

  /** A node over two leaves is cheaper to visit again than to remember. */
  private static boolean isShallow(List<? extends Node> operands) {
    if (operands.size() > 2) {
      return false;
    }
    for (Node operand : operands) {
      if (!Nodes.operands(operand).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void mention(Unknown unknown) {
    if (!mentioned.get(unknown.id())) {
      mentioned.set(unknown.id());
      missing--;
    }
  }
}
