package dev.riddle.language.ground.value;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Builds terms that are flat and have their constants folded. */
public final class Terms {
  private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  private Terms() {}

  public static Term of(long value) {
    return Value.Int.of(value).term();
  }

  public static Term of(BigInteger value) {
    return Value.Int.of(value).term();
  }

  /** The value of a term that is known to be a constant. */
  public static BigInteger valueOf(Term constant) {
    return ((Term.Constant) constant).value();
  }

  public static Term indicator(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return of(constant.value() ? 1 : 0);
    }
    return new Term.Indicator(formula);
  }

  /** The sum, with at most one constant, which comes last. */
  public static Term sum(List<Term> terms) {
    List<Term> open = new ArrayList<>(terms.size());
    BigInteger offset = BigInteger.ZERO;
    for (Term term : terms) {
      for (Term addend : addendsOf(term)) {
        if (addend instanceof Term.Constant constant) {
          offset = offset.add(constant.value());
        } else {
          open.add(addend);
        }
      }
    }
    if (offset.signum() != 0 || open.isEmpty()) {
      open.add(of(offset));
    }
    return open.size() == 1 ? open.get(0) : new Term.Sum(List.copyOf(open));
  }

  public static Term plus(Term left, Term right) {
    if (left instanceof Term.Constant first && right instanceof Term.Constant second) {
      return of(first.value().add(second.value()));
    }
    return sum(List.of(left, right));
  }

  private static List<Term> addendsOf(Term term) {
    return term instanceof Term.Sum sum && sum.terms().size() <= Formulas.LONGEST_INLINED
        ? sum.terms()
        : List.of(term);
  }

  public static Term negated(Term term) {
    return scaled(MINUS_ONE, term);
  }

  public static Term product(Term left, Term right) {
    if (left instanceof Term.Constant constant) {
      return scaled(constant.value(), right);
    }
    return right instanceof Term.Constant constant
        ? scaled(constant.value(), left)
        : new Term.Product(left, right);
  }

  private static Term scaled(BigInteger factor, Term term) {
    if (term instanceof Term.Constant constant) {
      return of(factor.multiply(constant.value()));
    } else if (term instanceof Term.Scaled scaled) {
      return scaled(factor.multiply(scaled.factor()), scaled.term());
    }
    return factor.equals(BigInteger.ONE) ? term : new Term.Scaled(factor, term);
  }

  public static Term quotient(Term dividend, Term divisor) {
    if (dividend instanceof Term.Constant top && divisor instanceof Term.Constant bottom) {
      return of(floorDivision(top.value(), bottom.value()));
    }
    return new Term.Quotient(dividend, divisor);
  }

  public static Term remainder(Term dividend, Term divisor) {
    if (dividend instanceof Term.Constant top && divisor instanceof Term.Constant bottom) {
      BigInteger quotient = floorDivision(top.value(), bottom.value());
      return of(top.value().subtract(quotient.multiply(bottom.value())));
    }
    return new Term.Remainder(dividend, divisor);
  }

  private static BigInteger floorDivision(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      return BigInteger.ZERO;
    }
    if (dividend.bitLength() < Integer.SIZE && divisor.bitLength() < Integer.SIZE) {
      return BigInteger.valueOf(Math.floorDiv(dividend.longValue(), divisor.longValue()));
    }
    BigInteger[] parts = dividend.divideAndRemainder(divisor);
    boolean roundedUp = parts[1].signum() * divisor.signum() < 0;
    return roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  public static Term absolute(Term term) {
    return term instanceof Term.Constant constant
        ? of(constant.value().abs())
        : new Term.Absolute(term);
  }

  /** The least or the greatest of one or more terms. */
  public static Term extreme(List<Term> terms, boolean greatest) {
    List<Term> open = new ArrayList<>();
    BigInteger best = null;
    for (Term term : terms) {
      if (!(term instanceof Term.Constant constant)) {
        open.add(term);
      } else if (best == null) {
        best = constant.value();
      } else {
        best = greatest ? best.max(constant.value()) : best.min(constant.value());
      }
    }
    if (best != null) {
      open.add(of(best));
    }
    if (open.size() == 1) {
      return open.get(0);
    }
    return greatest ? new Term.Maximum(List.copyOf(open)) : new Term.Minimum(List.copyOf(open));
  }

  public static Term choice(Formula condition, Term then, Term otherwise) {
    if (condition instanceof Formula.Constant constant) {
      return constant.value() ? then : otherwise;
    }
    return new Term.Choice(condition, then, otherwise);
  }
}
