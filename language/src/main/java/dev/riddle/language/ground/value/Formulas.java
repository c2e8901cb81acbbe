package dev.riddle.language.ground.value;

import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Builds formulas that are flat and free of constants. */
public final class Formulas {
  /** Longer operands stay nested, or a recursion that adds one at a time would be quadratic. */
  static final int LONGEST_INLINED = 12;

  private Formulas() {}

  public static Formula of(boolean value) {
    return value ? Formula.TRUE : Formula.FALSE;
  }

  public static boolean isTrue(Formula formula) {
    return formula instanceof Formula.Constant constant && constant.value();
  }

  public static boolean isFalse(Formula formula) {
    return formula instanceof Formula.Constant constant && !constant.value();
  }

  public static Formula not(Formula operand) {
    if (operand instanceof Formula.Constant constant) {
      return of(!constant.value());
    }
    return operand instanceof Formula.Not not ? not.operand() : new Formula.Not(operand);
  }

  public static Formula and(Formula left, Formula right) {
    if (isTrue(left) || Sameness.identical(left, right)) {
      return right;
    }
    return isTrue(right) ? left : and(List.of(left, right));
  }

  public static Formula or(Formula left, Formula right) {
    return or(List.of(left, right));
  }

  public static Formula and(List<Formula> operands) {
    return junction(operands, true);
  }

  public static Formula or(List<Formula> operands) {
    return junction(operands, false);
  }

  private static Formula junction(List<Formula> operands, boolean isAnd) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    List<Formula> kept = new ArrayList<>(operands.size());
    for (Formula operand : operands) {
      if (operand instanceof Formula.Constant constant) {
        if (constant.value() != isAnd) {
          return operand;
        }
      } else {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? of(isAnd) : kept.get(0);
    }
    List<Formula> flat = inlined(kept, isAnd);
    return isAnd ? new Formula.And(flat) : new Formula.Or(flat);
  }

  private static List<Formula> inlined(List<Formula> operands, boolean isAnd) {
    List<Formula> flat = new ArrayList<>(operands.size());
    for (Formula operand : operands) {
      boolean alike = isAnd ? operand instanceof Formula.And : operand instanceof Formula.Or;
      if (alike && partsOf(operand).size() <= LONGEST_INLINED) {
        flat.addAll(partsOf(operand));
      } else {
        flat.add(operand);
      }
    }
    return List.copyOf(flat);
  }

  private static List<Formula> partsOf(Formula junction) {
    return junction instanceof Formula.And and
        ? and.operands()
        : ((Formula.Or) junction).operands();
  }

  public static Formula xor(List<Formula> operands) {
    List<Formula> kept = new ArrayList<>(operands.size());
    boolean flipped = false;
    for (Formula operand : operands) {
      if (operand instanceof Formula.Constant constant) {
        flipped ^= constant.value();
      } else {
        kept.add(operand);
      }
    }
    if (kept.isEmpty()) {
      return of(flipped);
    }
    Formula parity = kept.size() == 1 ? kept.get(0) : new Formula.Xor(List.copyOf(kept));
    return flipped ? not(parity) : parity;
  }

  public static Formula choice(Formula condition, Formula then, Formula otherwise) {
    if (condition instanceof Formula.Constant constant) {
      return constant.value() ? then : otherwise;
    } else if (then instanceof Formula.Constant constant) {
      return constant.value() ? or(condition, otherwise) : and(not(condition), otherwise);
    } else if (otherwise instanceof Formula.Constant constant) {
      return constant.value() ? or(not(condition), then) : and(condition, then);
    }
    return new Formula.Choice(condition, then, otherwise);
  }

  public static Formula compare(Relation relation, Term left, Term right) {
    if (left instanceof Term.Constant first && right instanceof Term.Constant second) {
      return of(relation.holds(first.value().compareTo(second.value())));
    }
    return new Formula.Comparison(relation, left, right);
  }

  /** Compares Booleans, with false below true. */
  public static Formula compare(Relation relation, Formula left, Formula right) {
    return switch (relation) {
      case EQUAL -> not(xor(List.of(left, right)));
      case NOT_EQUAL -> xor(List.of(left, right));
      case LESS -> and(not(left), right);
      case AT_MOST -> or(not(left), right);
      case GREATER, AT_LEAST -> compare(relation.mirrored(), right, left);
    };
  }

  public static Formula cardinality(
      Relation relation, List<Formula> operands, Term bound, Span span) {
    List<Formula> open = new ArrayList<>(operands.size());
    int settled = 0;
    for (Formula operand : operands) {
      if (operand instanceof Formula.Constant constant) {
        settled += constant.value() ? 1 : 0;
      } else {
        open.add(operand);
      }
    }
    if (open.isEmpty()) {
      return compare(relation, Terms.of(settled), bound);
    }
    Term rest = settled == 0 ? bound : Terms.plus(bound, Terms.of(-settled));
    return new Formula.Cardinality(relation, List.copyOf(open), rest, span);
  }

  /** Whether a term is from {@code low} to {@code high}, less what its domain guarantees. */
  public static Formula within(Term term, BigInteger low, BigInteger high) {
    Domain domain = term instanceof Term.Variable variable ? variable.unknown().domain() : null;
    boolean surelyAbove = domain != null && domain.min().compareTo(low) >= 0;
    boolean surelyBelow = domain != null && domain.max().compareTo(high) <= 0;
    return and(
        surelyAbove ? Formula.TRUE : compare(Relation.AT_LEAST, term, Terms.of(low)),
        surelyBelow ? Formula.TRUE : compare(Relation.AT_MOST, term, Terms.of(high)));
  }

  /** Whether a term is one of these increasing values. */
  public static Formula among(Term term, List<BigInteger> values) {
    if (term instanceof Term.Constant constant) {
      return of(Collections.binarySearch(values, constant.value()) >= 0);
    }
    return values.isEmpty() ? Formula.FALSE : new Formula.Membership(term, List.copyOf(values));
  }
}
