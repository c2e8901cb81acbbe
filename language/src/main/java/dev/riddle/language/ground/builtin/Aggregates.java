package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Arithmetic;
import dev.riddle.language.ground.operation.CommonType;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.syntax.ast.Builtin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/** The built-ins that reduce values to one. */
final class Aggregates {
  private Aggregates() {}

  static Value junction(Call call) {
    Operation operation = call.operation();
    List<Formula> formulas = new ArrayList<>();
    for (Operand scalar : call.scalars()) {
      formulas.add(operation.requirement(scalar));
    }
    return operation.bool(
        call.builtin() == Builtin.ALL ? Formulas.and(formulas) : Formulas.or(formulas));
  }

  static Value count(Call call) {
    List<Term> indicators = new ArrayList<>();
    for (Formula formula : call.operation().formulas(call.scalars())) {
      indicators.add(Terms.indicator(formula));
    }
    call.context().spend((long) indicators.size() * Cost.NODE / 2);
    return call.operation().integer(Terms.sum(indicators));
  }

  static Value abs(Call call) {
    Operation operation = call.operation();
    return operation.integer(Terms.absolute(operation.term(call.argument(0))));
  }

  static Value total(Call call) {
    Operation operation = call.operation();
    List<Operand> scalars = call.scalars();
    boolean isSum = call.builtin() == Builtin.SUM;
    if (Arithmetic.hasBits(scalars)) {
      Word.Operator operator = isSum ? Word.Operator.ADD : Word.Operator.MULTIPLY;
      return operation.bits(
          balanced(words(scalars, call), (left, right) -> Words.apply(operator, left, right)));
    }
    List<Term> terms = new ArrayList<>(scalars.size());
    for (Operand scalar : scalars) {
      terms.add(operation.term(scalar));
    }
    return operation.integer(isSum ? Terms.sum(terms) : product(terms, call.context()));
  }

  private static Term product(List<Term> terms, Context context) {
    BigInteger factor = BigInteger.ONE;
    List<Term> open = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.Constant constant) {
        factor = context.checked(factor.multiply(constant.value()));
      } else {
        context.spend(Cost.NODE);
        open.add(term);
      }
    }
    return open.isEmpty()
        ? Terms.of(factor)
        : Terms.product(Terms.of(factor), balanced(open, Terms::product));
  }

  static Value extreme(Call call) {
    Operation operation = call.operation();
    List<Operand> scalars = call.scalars();
    if (scalars.isEmpty()) {
      throw new Failure(
          call.span(), "'" + call.builtin().key() + "' of an empty list has no value");
    }
    boolean greatest = call.builtin() == Builtin.MAX;
    CommonType type = CommonType.of(scalars, "compare", call.span());
    type.requireOrder();
    if (type.isBits()) {
      Relation better = greatest ? Relation.GREATER : Relation.LESS;
      return operation.bits(
          balanced(
              words(scalars, call),
              (left, right) -> Words.choice(Words.compare(better, left, right), left, right)));
    }
    Term extreme = Terms.extreme(Patterns.terms(scalars, type, operation), greatest);
    Enumeration enumeration = type.enumeration();
    return enumeration == null
        ? operation.integer(extreme)
        : operation.member(enumeration, extreme);
  }

  static List<Word> words(List<Operand> scalars, Call call) {
    CommonType type = CommonType.of(scalars, "combine", call.span());
    List<Word> words = new ArrayList<>(scalars.size());
    for (Operand scalar : scalars) {
      words.add(type.word(scalar, call.operation()));
    }
    return words;
  }

  /** Joins one or more values in a tree of logarithmic depth. */
  private static <T> T balanced(List<T> values, BinaryOperator<T> join) {
    if (values.size() == 1) {
      return values.get(0);
    }
    int middle = values.size() / 2;
    return join.apply(
        balanced(values.subList(0, middle), join),
        balanced(values.subList(middle, values.size()), join));
  }
}
