package dev.riddle.language.ground.value;

import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Nodes;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import java.math.BigInteger;
import java.util.List;

/** Replaces a node whose operands are all constants by its value. */
public final class Folding {
  private static final Assignment NO_UNKNOWNS = Assignment.of(List.of());

  private Folding() {}

  public static boolean isConstant(Node node) {
    return node instanceof Term.Constant
        || node instanceof Formula.Constant
        || node instanceof Word.Constant;
  }

  /** The value of a constant node. */
  static BigInteger valueOf(Node node) {
    if (node instanceof Formula.Constant truth) {
      return truth.value() ? BigInteger.ONE : BigInteger.ZERO;
    }
    return node instanceof Word.Constant word ? word.value() : Terms.valueOf((Term) node);
  }

  public static Formula fold(Formula formula) {
    return isFoldable(formula) ? Formulas.of(Evaluator.holds(formula, NO_UNKNOWNS)) : formula;
  }

  public static Term fold(Term term) {
    return isFoldable(term) ? Terms.of(Evaluator.value(term, NO_UNKNOWNS)) : term;
  }

  public static Word fold(Word word) {
    return isFoldable(word)
        ? new Word.Constant(word.width(), Evaluator.value(word, NO_UNKNOWNS))
        : word;
  }

  private static boolean isFoldable(Node node) {
    for (Node operand : Nodes.operands(node)) {
      if (!isConstant(operand)) {
        return false;
      }
    }
    return true;
  }
}
