package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Folding;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Sameness;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** How an unknown picks one of several nodes: by a condition, or as an index. */
sealed interface Selector {
  Formula formula(List<Formula> options);

  Term term(List<Term> options);

  Word word(List<Word> options);

  /** Picks the first of two options where the condition holds. */
  record ByCondition(Formula condition) implements Selector {
    @Override
    public Formula formula(List<Formula> options) {
      boolean same = Sameness.identical(options.get(0), options.get(1));
      return same ? options.get(0) : Formulas.choice(condition, options.get(0), options.get(1));
    }

    @Override
    public Term term(List<Term> options) {
      return Terms.choice(condition, options.get(0), options.get(1));
    }

    @Override
    public Word word(List<Word> options) {
      return Words.choice(condition, options.get(0), options.get(1));
    }
  }

  /** Picks the option whose key the index equals, and anything if there is none. */
  record ByIndex(Term index, List<BigInteger> keys) implements Selector {
    @Override
    public Formula formula(List<Formula> options) {
      List<Formula> implications = new ArrayList<>();
      for (int i = 0; i < options.size(); i++) {
        if (!Formulas.isTrue(options.get(i))) {
          implications.add(Formulas.or(Formulas.not(picks(i)), options.get(i)));
        }
      }
      return Formulas.and(implications);
    }

    @Override
    public Term term(List<Term> options) {
      return Folding.fold(new Term.Element(index, keys, List.copyOf(options)));
    }

    @Override
    public Word word(List<Word> options) {
      return wordAmong(options, 0, options.size());
    }

    private Word wordAmong(List<Word> options, int from, int to) {
      if (to - from == 1) {
        return options.get(from);
      }
      int middle = (from + to) >>> 1;
      return Words.choice(
          Formulas.compare(Relation.LESS, index, Terms.of(keys.get(middle))),
          wordAmong(options, from, middle),
          wordAmong(options, middle, to));
    }

    private Formula picks(int option) {
      return Formulas.compare(Relation.EQUAL, index, Terms.of(keys.get(option)));
    }
  }
}
