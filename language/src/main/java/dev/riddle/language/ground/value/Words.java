package dev.riddle.language.ground.value;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import java.math.BigInteger;

/** Builds bit-vector expressions, with their constants folded. */
public final class Words {
  public static final int WIDEST = 1024;

  private Words() {}

  /** An integer, wrapped to the width. */
  public static Word of(int width, BigInteger value) {
    return new Word.Constant(width, value.mod(BigInteger.ONE.shiftLeft(width)));
  }

  public static Word of(int width, Term term) {
    return term instanceof Term.Constant constant
        ? of(width, constant.value())
        : new Word.OfTerm(width, term);
  }

  public static Word apply(Word.Operator operator, Word left, Word right) {
    return Folding.fold(new Word.Operation(left.width(), operator, left, right));
  }

  public static Formula compare(Relation relation, Word left, Word right) {
    if (left instanceof Word.Constant first && right instanceof Word.Constant second) {
      return Formulas.of(relation.holds(first.value().compareTo(second.value())));
    }
    return new Formula.WordComparison(relation, left, right);
  }

  public static Word choice(Formula condition, Word then, Word otherwise) {
    if (condition instanceof Formula.Constant constant) {
      return constant.value() ? then : otherwise;
    }
    return new Word.Choice(then.width(), condition, then, otherwise);
  }

  public static Term toTerm(Word word, boolean signed) {
    return Folding.fold(new Term.OfWord(word, signed));
  }
}
