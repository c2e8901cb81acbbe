package dev.riddle.language.compile;

import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.integer.Arithmetic;
import dev.riddle.solver.encode.integer.BinaryInteger;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.SmallInteger;
import dev.riddle.solver.encode.sum.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Turns terms into linear sums over integers, and into single integers where one is needed. */
final class TermTranslator {
  private final Encoders encoders;
  private final Unknowns unknowns;
  private final ToIntFunction<Formula> signals;
  private final Function<Word, int[]> words;
  private final IdentityHashMap<Term, IntegerValue> values = new IdentityHashMap<>();
  private final Map<Integer, IntegerValue> indicators = new HashMap<>();

  /** The results of operations, so that one written twice is built once. */
  private final Map<List<Object>, IntegerValue> results = new HashMap<>();

  TermTranslator(
      Encoders encoders,
      Unknowns unknowns,
      ToIntFunction<Formula> signals,
      Function<Word, int[]> words) {
    this.encoders = encoders;
    this.unknowns = unknowns;
    this.signals = signals;
    this.words = words;
  }

  LinearSum sum(Term term) {
    LinearSum.Builder sum = new LinearSum.Builder();
    for (Summands.Summand summand : Summands.of(term)) {
      add(summand.factor(), summand.term(), sum);
    }
    return sum.build();
  }

  private void add(BigInteger factor, Term term, LinearSum.Builder sum) {
    if (term instanceof Term.Constant constant) {
      sum.add(factor.multiply(constant.value()));
    } else if (term instanceof Term.Indicator indicator) {
      addIndicator(factor, signals.applyAsInt(indicator.formula()), sum);
    } else if (term instanceof Term.Choice choice
        && choice.then() instanceof Term.Constant then
        && choice.otherwise() instanceof Term.Constant otherwise) {
      BigInteger gain = then.value().subtract(otherwise.value());
      sum.add(factor.multiply(otherwise.value()));
      addIndicator(factor.multiply(gain), signals.applyAsInt(choice.condition()), sum);
    } else {
      sum.add(factor, value(term));
    }
  }

  /** Counts {@code not s} as {@code 1 - s}, so that complementary operands merge. */
  void addIndicator(BigInteger factor, int signal, LinearSum.Builder sum) {
    if (signal < 0) {
      addIndicator(factor.negate(), -signal, sum.add(factor));
    } else if (signal == Circuit.TRUE) {
      sum.add(factor);
    } else {
      sum.add(
          factor,
          indicators.computeIfAbsent(
              signal, unused -> SmallInteger.indicator(encoders.clausifier(), signal)));
    }
  }

  List<IntegerValue> values(List<Term> terms) {
    List<IntegerValue> result = new ArrayList<>(terms.size());
    for (Term term : terms) {
      result.add(value(term));
    }
    return result;
  }

  IntegerValue value(Term term) {
    if (term instanceof Term.Variable variable) {
      return unknowns.integer(variable.unknown());
    }
    IntegerValue known = values.get(term);
    if (known == null) {
      encoders.circuit().budget().check();
      known = isLinear(term) ? encoders.linear().valueOf(sum(term)) : operation(term);
      values.put(term, known);
    }
    return known;
  }

  private static boolean isLinear(Term term) {
    return term instanceof Term.Constant
        || term instanceof Term.Indicator
        || term instanceof Term.Sum
        || term instanceof Term.Scaled;
  }

  private IntegerValue operation(Term term) {
    Arithmetic arithmetic = encoders.arithmetic();
    if (term instanceof Term.Product product) {
      return shared(term, product.left(), product.right(), arithmetic::product);
    }
    if (term instanceof Term.Quotient quotient) {
      return shared(term, quotient.dividend(), quotient.divisor(), arithmetic::quotient);
    }
    if (term instanceof Term.Remainder remainder) {
      return shared(term, remainder.dividend(), remainder.divisor(), arithmetic::remainder);
    }
    if (term instanceof Term.Absolute absolute) {
      return arithmetic.absolute(value(absolute.term()));
    }
    if (term instanceof Term.Minimum minimum) {
      return arithmetic.extreme(values(minimum.terms()), false);
    }
    if (term instanceof Term.Maximum maximum) {
      return arithmetic.extreme(values(maximum.terms()), true);
    }
    if (term instanceof Term.Choice choice) {
      return arithmetic.choice(
          signals.applyAsInt(choice.condition()), value(choice.then()), value(choice.otherwise()));
    }
    return term instanceof Term.Element element ? element(element) : ofWord((Term.OfWord) term);
  }

  private IntegerValue shared(
      Term term, Term left, Term right, BinaryOperator<IntegerValue> operation) {
    IntegerValue a = value(left);
    IntegerValue b = value(right);
    return results.computeIfAbsent(List.of(term.getClass(), a, b), unused -> operation.apply(a, b));
  }

  private IntegerValue element(Term.Element element) {
    IntegerValue index = value(element.index());
    IntList selectors = new IntList();
    List<IntegerValue> options = new ArrayList<>();
    for (int i = 0; i < element.keys().size(); i++) {
      int selector = index.equalTo(element.keys().get(i));
      if (selector != Circuit.FALSE) {
        selectors.add(selector);
        options.add(value(element.options().get(i)));
      }
    }
    if (index.valueCount().compareTo(BigInteger.valueOf(options.size())) > 0) {
      selectors.add(-encoders.circuit().or(selectors.toArray()));
      options.add(value(element.options().get(0)));
    }
    List<Object> key = List.of(index, element.keys(), options);
    return results.computeIfAbsent(
        key, unused -> encoders.arithmetic().select(selectors.toArray(), options));
  }

  private IntegerValue ofWord(Term.OfWord term) {
    int[] bits = words.apply(term.word());
    BigInteger count = BigInteger.ONE.shiftLeft(bits.length);
    BigInteger min = term.signed() ? count.shiftRight(1).negate() : BigInteger.ZERO;
    return BinaryInteger.ofWrapped(
        encoders.circuit(), bits, min, min.add(count).subtract(BigInteger.ONE));
  }
}
