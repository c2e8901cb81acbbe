package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.language.analysis.result.Solution;
import dev.riddle.language.analysis.result.StepsResult;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.analysis.session.Session;
import dev.riddle.language.analysis.session.Sessions;
import dev.riddle.language.analysis.session.SolutionSpace;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.StoppedException;
import dev.riddle.solver.query.Backbone;
import dev.riddle.solver.query.Meter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Deduces every forced fact, always by the smallest step at hand, after Bogaerts, Gamba, Claes and
 * Guns (2020). Steps from a single instance come before any that needs several.
 */
public final class Deduction {
  private final GroundModel model;
  private final Knowledge knowledge;
  private final Reasoners reasoners;
  private final SimpleLeads simple;
  private final HardLeads hard;

  private Deduction(GroundModel model, List<Fact> goals, CompileOptions options, Budget budget) {
    this.model = model;
    knowledge = new Knowledge(model, goals);
    reasoners = new Reasoners(options, budget);
    simple = new SimpleLeads(model, knowledge, reasoners, budget);
    hard = new HardLeads(model, knowledge, reasoners);
  }

  /** Streams the steps to the listener. The space is that of a model without an objective. */
  public static StepsResult run(
      Sessions sessions, SolutionSpace space, Budget budget, AnalysisListener listener) {
    Verdict verdict = space.verdict(budget);
    Solution solution = space.examples().isEmpty() ? null : space.examples().get(0);
    if (solution == null || verdict == Verdict.UNKNOWN) {
      boolean complete = verdict == Verdict.NONE;
      return new StepsResult(
          verdict, space.status(), 0, complete, null, solution, sessions.statistics());
    }
    GroundModel model = space.session().model();
    Narration narration = new Narration(model, listener);
    boolean complete = true;
    try {
      List<Fact> facts = Knowledge.factsOf(model, solution.values());
      List<Fact> goals = verdict == Verdict.UNIQUE ? facts : forced(space.session(), facts, budget);
      new Deduction(model, goals, sessions.options(), budget)
          .deduceAll(narration, budget, listener);
    } catch (StoppedException stopped) {
      complete = false;
    }
    narration.finish();
    return new StepsResult(
        verdict,
        space.status(),
        narration.steps(),
        complete,
        narration.hardest(),
        solution,
        sessions.statistics());
  }

  private static List<Fact> forced(Session session, List<Fact> facts, Budget budget) {
    List<int[]> literals = new ArrayList<>();
    for (Fact fact : facts) {
      literals.add(new int[] {Reasoner.literalOf(fact, session.compilation(), budget)});
    }
    Backbone backbone = Backbone.find(session.solver(), new int[0], literals, budget, Meter.NONE);
    if (!backbone.complete()) {
      throw new StoppedException();
    }
    return backbone.forced().stream().mapToObj(facts::get).toList();
  }

  private void deduceAll(Narration narration, Budget budget, AnalysisListener listener) {
    long goals = knowledge.openOn(model.unknowns()).stream().filter(Fact::is).count();
    long reached = 0;
    for (Optional<Lead> lead = next(); lead.isPresent(); lead = next()) {
      budget.check();
      List<Fact> facts = factsSharingReason(lead.get());
      facts.forEach(this::learn);
      narration.add(lead.get().reason(), facts);
      reached += facts.stream().filter(Fact::is).count();
      listener.progress(new Progress("deducing values", reached, goals));
    }
  }

  private Optional<Lead> next() {
    return simple.next().or(hard::next).map(this::updated);
  }

  /** Values that were found after the lead stand in for the values that they rule out. */
  private Lead updated(Lead lead) {
    List<Fact> given = lead.reason().given().stream().map(knowledge::strongest).distinct().toList();
    return new Lead(lead.fact(), new Reason(lead.reason().because(), given), lead.topic());
  }

  /** Where a value follows, the values that it rules out go unsaid. */
  private List<Fact> factsSharingReason(Lead lead) {
    Set<Fact> facts = new LinkedHashSet<>(List.of(lead.fact()));
    Topic topic = lead.topic();
    if (topic != null) {
      List<Fact> open = knowledge.openOn(topic.unknowns());
      facts.addAll(reasoners.of(topic).consequences(lead.reason(), open).keySet());
    }
    Set<Unknown> valued =
        facts.stream().filter(Fact::is).map(Fact::unknown).collect(Collectors.toSet());
    return facts.stream().filter(fact -> fact.is() || !valued.contains(fact.unknown())).toList();
  }

  private void learn(Fact fact) {
    knowledge.learn(fact);
    simple.noteChange(fact);
    simple.neighborsOf(fact.unknown()).forEach(hard::touch);
  }
}
