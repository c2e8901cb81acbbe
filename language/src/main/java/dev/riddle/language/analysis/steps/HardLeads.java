package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds what follows from several instances together. It denies open facts in the whole model,
 * first those near the latest deductions and with little search allowed, and then works the
 * smallest refutations down to minimal reasons.
 */
final class HardLeads {
  private static final int ENOUGH_REFUTATIONS = 60;
  private static final int MOST_MINIMIZED = 8;
  private static final long FIRST_CONFLICTS = 3;

  private final Topic whole;
  private final Knowledge knowledge;
  private final Reasoners reasoners;
  private final Leads leads;
  private final long[] lastTouched;
  private long clock;

  HardLeads(GroundModel model, Knowledge knowledge, Reasoners reasoners) {
    this.knowledge = knowledge;
    this.reasoners = reasoners;
    whole = Topic.whole(model);
    leads = new Leads(knowledge);
    lastTouched = new long[model.unknowns().size()];
  }

  /** Something has been learned near the unknown. */
  void touch(Unknown unknown) {
    lastTouched[unknown.id()] = ++clock;
  }

  /** Empty only if no fact is open. */
  Optional<Lead> next() {
    List<Fact> open = knowledge.openOn(whole.unknowns());
    open.sort(Comparator.comparingLong(fact -> -lastTouched[fact.unknown().id()]));
    long conflicts = FIRST_CONFLICTS;
    while (!open.isEmpty()) {
      refutations(open, conflicts).stream()
          .sorted(Comparator.comparingInt(lead -> lead.reason().size()))
          .limit(MOST_MINIMIZED)
          .filter(lead -> leads.wouldImprove(lead.fact(), lead.reason()))
          .forEach(lead -> leads.offer(minimized(lead)));
      if (leads.first().isPresent()) {
        break;
      }
      conflicts *= 8;
    }
    return leads.first();
  }

  private List<Lead> refutations(List<Fact> open, long conflicts) {
    Reason everything = new Reason(whole.instances(), knowledge.knownOn(whole.unknowns()));
    Function<Fact, Optional<Reason>> prober = reasoners.of(whole).prober(everything, conflicts);
    List<Lead> found = new ArrayList<>();
    for (int i = 0; i < open.size() && found.size() < ENOUGH_REFUTATIONS; i++) {
      Fact fact = open.get(i);
      prober.apply(fact).ifPresent(reason -> found.add(new Lead(fact, reason, whole)));
    }
    return found;
  }

  /** Other known facts may stand in for instances, so all of them are offered again. */
  private Lead minimized(Lead lead) {
    Topic topic = whole.narrowedTo(lead);
    Reason premises = new Reason(topic.instances(), knowledge.knownOn(topic.unknowns()));
    return new Lead(lead.fact(), reasoners.of(topic).minimized(lead.fact(), premises), topic);
  }
}
