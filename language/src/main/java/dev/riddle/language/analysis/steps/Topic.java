package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.model.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A part of a model to think about on its own. Topics are told apart by identity.
 *
 * <p>It takes in the categories of the logic-grid items that its constraints mention, since those
 * are declarations, which every step may use.
 */
final class Topic {
  private final GroundModel part;
  private final List<Unknown> unknowns;

  private Topic(GroundModel model, List<Constraint> constraints, Set<Unknown> mentioned) {
    List<LogicGrid> grids = new ArrayList<>();
    for (LogicGrid grid : model.logicGrids()) {
      List<LogicGrid.Category> touched =
          grid.categories().stream()
              .filter(category -> category.items().stream().anyMatch(mentioned::contains))
              .toList();
      touched.forEach(category -> mentioned.addAll(category.items()));
      grids.add(new LogicGrid(grid.name(), grid.span(), grid.positions(), touched));
    }
    part = Models.part(model, grids, constraints);
    unknowns = mentioned.stream().sorted(Comparator.comparingInt(Unknown::id)).toList();
  }

  static Topic of(GroundModel model, List<Constraint> constraints) {
    return new Topic(model, constraints, mentionedIn(constraints));
  }

  private static Set<Unknown> mentionedIn(List<Constraint> constraints) {
    Set<Unknown> mentioned = new HashSet<>();
    for (Node node : Nodes.bottomUp(constraints.stream().map(Constraint::formula).toList())) {
      if (node instanceof Formula.Variable variable) {
        mentioned.add(variable.unknown());
      } else if (node instanceof Term.Variable variable) {
        mentioned.add(variable.unknown());
      } else if (node instanceof Word.Variable variable) {
        mentioned.add(variable.unknown());
      }
    }
    return mentioned;
  }

  static Topic of(GroundModel model, LogicGrid.Category category) {
    return new Topic(model, List.of(), new HashSet<>(category.items()));
  }

  static Topic whole(GroundModel model) {
    return new Topic(model, model.constraints(), new HashSet<>(model.unknowns()));
  }

  /** What is left of this topic with only what a lead speaks of. */
  Topic narrowedTo(Lead lead) {
    BitSet ids = new BitSet();
    lead.reason().because().forEach(instance -> ids.set(instance.id()));
    List<Constraint> constraints =
        part.constraints().stream().filter(it -> ids.get(it.instance().id())).toList();
    Set<Unknown> mentioned = mentionedIn(constraints);
    mentioned.add(lead.fact().unknown());
    lead.reason().given().forEach(fact -> mentioned.add(fact.unknown()));
    return new Topic(part, constraints, mentioned);
  }

  GroundModel model() {
    return part;
  }

  List<Instance> instances() {
    return part.constraints().stream().map(Constraint::instance).toList();
  }

  List<Unknown> unknowns() {
    return unknowns;
  }
}
