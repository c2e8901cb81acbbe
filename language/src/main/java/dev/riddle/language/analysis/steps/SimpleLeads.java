package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.GroundModel.Constraint;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what follows from at most one instance, looking again only where something has changed. */
final class SimpleLeads {
  /** No other look could find a step much smaller than one instance and one fact. */
  private static final int SMALL_ENOUGH = 2;

  /**
   * A topic with more unknowns is costly to look at, so it waits until the others yield nothing.
   */
  private static final int WIDE = 100;

  private final Knowledge knowledge;
  private final Reasoners reasoners;
  private final Leads leads;
  private final Map<Unknown, List<Topic>> topicsOf = new HashMap<>();
  private final Set<Topic> changed = new LinkedHashSet<>();
  private final Set<Topic> changedWide = new LinkedHashSet<>();

  /** A new value often leads straight to another, which beats any step that rules values out. */
  private boolean valueLearned;

  SimpleLeads(GroundModel model, Knowledge knowledge, Reasoners reasoners, Budget budget) {
    this.knowledge = knowledge;
    this.reasoners = reasoners;
    leads = new Leads(knowledge);
    for (LogicGrid grid : model.logicGrids()) {
      grid.categories().forEach(category -> register(Topic.of(model, category)));
    }
    for (Constraint constraint : model.constraints()) {
      budget.check();
      register(Topic.of(model, List.of(constraint)));
    }
    model.unknowns().forEach(this::offerLastValue);
  }

  private void register(Topic topic) {
    for (Unknown unknown : topic.unknowns()) {
      topicsOf.computeIfAbsent(unknown, it -> new ArrayList<>()).add(topic);
    }
    markChanged(topic);
  }

  private void markChanged(Topic topic) {
    (topic.unknowns().size() > WIDE ? changedWide : changed).add(topic);
  }

  /** The fact has been learned. */
  void noteChange(Fact fact) {
    Unknown unknown = fact.unknown();
    valueLearned |= fact.is();
    topicsOf.getOrDefault(unknown, List.of()).forEach(this::markChanged);
    offerLastValue(unknown);
  }

  /** The unknowns that share a narrow topic with this one. */
  Stream<Unknown> neighborsOf(Unknown unknown) {
    return topicsOf.getOrDefault(unknown, List.of()).stream()
        .map(Topic::unknowns)
        .filter(unknowns -> unknowns.size() <= WIDE)
        .flatMap(List::stream);
  }

  Optional<Lead> next() {
    if (valueLearned
        || leads.first().filter(lead -> lead.reason().size() <= SMALL_ENOUGH).isEmpty()) {
      examineAll(changed);
      valueLearned = false;
    }
    if (leads.first().isEmpty()) {
      examineAll(changedWide);
    }
    return leads.first();
  }

  private void offerLastValue(Unknown unknown) {
    knowledge
        .lastValueOf(unknown)
        .map(
            fact ->
                new Lead(fact, new Reason(List.of(), knowledge.knownOn(List.of(unknown))), null))
        .ifPresent(leads::offer);
  }

  private void examineAll(Set<Topic> topics) {
    topics.forEach(this::examine);
    topics.clear();
  }

  private void examine(Topic topic) {
    List<Fact> open = knowledge.openOn(topic.unknowns());
    if (open.isEmpty()) {
      return;
    }
    Reasoner reasoner = reasoners.of(topic);
    Reason premises = new Reason(topic.instances(), knowledge.knownOn(topic.unknowns()));
    reasoner
        .consequences(premises, open)
        .forEach(
            (fact, reason) -> {
              if (leads.wouldImprove(fact, reason)) {
                leads.offer(new Lead(fact, reasoner.minimized(fact, reason), topic));
              }
            });
  }
}
