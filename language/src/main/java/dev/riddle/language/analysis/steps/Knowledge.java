package dev.riddle.language.analysis.steps;

import dev.riddle.language.analysis.result.Fact;
import dev.riddle.language.analysis.session.Models;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The facts that hold in every solution, split into those deduced so far and those still open. */
final class Knowledge {
  /** With more values than this, ruling them out one by one helps nobody. */
  private static final BigInteger MOST_VALUES_TO_RULE_OUT = BigInteger.valueOf(128);

  private final List<List<Fact>> known = new ArrayList<>();
  private final List<List<Fact>> open = new ArrayList<>();

  Knowledge(GroundModel model, List<Fact> goals) {
    for (int id = 0; id < model.unknowns().size(); id++) {
      known.add(new ArrayList<>());
      open.add(new ArrayList<>());
    }
    goals.forEach(goal -> open.get(goal.unknown().id()).add(goal));
  }

  /** Every fact about a solution that a step might state. */
  static List<Fact> factsOf(GroundModel model, Assignment solution) {
    List<Fact> facts = new ArrayList<>();
    for (Unknown unknown : Models.declared(model)) {
      BigInteger value = solution.value(unknown.id());
      facts.add(Fact.is(unknown, value));
      BigInteger size = unknown.domain().size();
      if (size.compareTo(BigInteger.TWO) > 0 && size.compareTo(MOST_VALUES_TO_RULE_OUT) <= 0) {
        IntStream.range(0, size.intValueExact())
            .mapToObj(unknown.domain()::valueAt)
            .filter(other -> !other.equals(value))
            .forEach(other -> facts.add(Fact.isNot(unknown, other)));
      }
    }
    return facts;
  }

  /** A known value makes all else about its unknown superfluous. */
  void learn(Fact fact) {
    int id = fact.unknown().id();
    if (fact.is()) {
      known.get(id).clear();
      open.get(id).clear();
    }
    known.get(id).add(fact);
    open.get(id).remove(fact);
  }

  /** The value of a known fact's unknown if that is known too, or else the fact itself. */
  Fact strongest(Fact fact) {
    Fact first = known.get(fact.unknown().id()).get(0);
    return first.is() ? first : fact;
  }

  boolean isOpen(Fact fact) {
    return open.get(fact.unknown().id()).contains(fact);
  }

  List<Fact> openOn(List<Unknown> unknowns) {
    List<Fact> facts = new ArrayList<>();
    unknowns.forEach(unknown -> facts.addAll(open.get(unknown.id())));
    return facts;
  }

  /** The values first: each says more than a value that is ruled out. */
  List<Fact> knownOn(List<Unknown> unknowns) {
    List<Fact> facts = new ArrayList<>();
    unknowns.forEach(unknown -> facts.addAll(known.get(unknown.id())));
    facts.sort(Comparator.comparing(fact -> !fact.is()));
    return facts;
  }

  /** The unknown's value, if it is open and every other value is ruled out. */
  Optional<Fact> lastValueOf(Unknown unknown) {
    BigInteger excluded = BigInteger.valueOf(known.get(unknown.id()).size());
    boolean oneLeft = unknown.domain().size().subtract(excluded).equals(BigInteger.ONE);
    return oneLeft ? open.get(unknown.id()).stream().findFirst() : Optional.empty();
  }
}
