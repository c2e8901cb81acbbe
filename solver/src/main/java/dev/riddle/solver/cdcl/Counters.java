package dev.riddle.solver.cdcl;

import java.util.LinkedHashMap;
import java.util.Map;

/** What the solver has done so far. */
final class Counters {
  long decisions;
  long conflicts;
  long propagations;

  /** Roughly the cache lines that propagation has read: a clock that is the same on every run. */
  long ticks;

  /** The part of the ticks that went to simplification and local search. */
  long sideTicks;

  long restarts;
  long learned;
  long learnedLiterals;
  long forgotten;
  long reductions;
  long rephasings;
  long flips;
  long splits;
  long lazyClauses;
  long failedLiterals;
  long substituted;
  long vivified;
  long subsumed;
  long strengthened;
  long eliminated;
  long restored;
  long added;

  long searchTicks() {
    return ticks - sideTicks;
  }

  Map<String, Long> toMap() {
    Map<String, Long> map = new LinkedHashMap<>();
    map.put("decisions", decisions);
    map.put("conflicts", conflicts);
    map.put("propagations", propagations);
    map.put("restarts", restarts);
    map.put("learned", learned);
    map.put("learnedLiterals", learnedLiterals);
    map.put("forgotten", forgotten);
    map.put("reductions", reductions);
    map.put("rephasings", rephasings);
    map.put("flips", flips);
    map.put("splits", splits);
    map.put("lazyClauses", lazyClauses);
    map.put("failedLiterals", failedLiterals);
    map.put("substituted", substituted);
    map.put("vivified", vivified);
    map.put("subsumed", subsumed);
    map.put("strengthened", strengthened);
    map.put("eliminated", eliminated);
    map.put("restored", restored);
    map.put("added", added);
    return map;
  }
}
