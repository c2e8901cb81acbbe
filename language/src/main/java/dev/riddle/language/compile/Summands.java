package dev.riddle.language.compile;

import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Multiplies out nested sums and constant factors, visiting a shared subterm only once. */
final class Summands {
  /** A term that is neither a sum nor scaled, and its total factor. */
  record Summand(BigInteger factor, Term term) {}

  private Summands() {}

  static List<Summand> of(Term root) {
    if (partsOf(root).isEmpty()) {
      return root instanceof Term.Sum ? List.of() : List.of(new Summand(BigInteger.ONE, root));
    }
    IdentityHashMap<Term, BigInteger> factors = new IdentityHashMap<>();
    List<Term> partsFirst = new ArrayList<>();
    collect(root, factors, partsFirst);
    factors.put(root, BigInteger.ONE);
    for (int i = partsFirst.size() - 1; i >= 0; i--) {
      Term term = partsFirst.get(i);
      BigInteger factor = factors.getOrDefault(term, BigInteger.ZERO);
      BigInteger passedOn =
          term instanceof Term.Scaled scaled ? factor.multiply(scaled.factor()) : factor;
      for (Term part : partsOf(term)) {
        factors.merge(part, passedOn, BigInteger::add);
      }
    }
    List<Summand> summands = new ArrayList<>();
    for (Term term : partsFirst) {
      if (!(term instanceof Term.Sum) && !(term instanceof Term.Scaled)) {
        summands.add(new Summand(factors.getOrDefault(term, BigInteger.ZERO), term));
      }
    }
    return summands;
  }

  private static void collect(
      Term term, IdentityHashMap<Term, BigInteger> seen, List<Term> partsFirst) {
    if (seen.putIfAbsent(term, BigInteger.ZERO) == null) {
      for (Term part : partsOf(term)) {
        collect(part, seen, partsFirst);
      }
      partsFirst.add(term);
    }
  }

  private static List<Term> partsOf(Term term) {
    if (term instanceof Term.Scaled scaled) {
      return List.of(scaled.term());
    }
    return term instanceof Term.Sum sum ? sum.terms() : List.of();
  }
}
