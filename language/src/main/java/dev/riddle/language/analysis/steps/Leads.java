package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/** The best lead to each open fact: the smallest first, then values, then the oldest. */
final class Leads {
  private final Knowledge knowledge;
  private final Map<Fact, Lead> best = new HashMap<>();
  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(
          Comparator.comparingInt((Entry entry) -> entry.lead().reason().size())
              .thenComparing(entry -> !entry.lead().fact().is())
              .thenComparingLong(Entry::number));
  private long offers;

  private record Entry(Lead lead, long number) {}

  Leads(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  boolean wouldImprove(Fact fact, Reason reason) {
    Lead known = best.get(fact);
    return known == null || reason.size() < known.reason().size();
  }

  void offer(Lead lead) {
    if (wouldImprove(lead.fact(), lead.reason())) {
      best.put(lead.fact(), lead);
      queue.add(new Entry(lead, offers++));
    }
  }

  /** The first lead. It stays until its fact is learned. */
  Optional<Lead> first() {
    while (!queue.isEmpty() && !knowledge.isOpen(queue.element().lead().fact())) {
      best.remove(queue.remove().lead().fact());
    }
    return Optional.ofNullable(queue.peek()).map(Entry::lead);
  }
}
