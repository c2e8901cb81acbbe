package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Range;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The test {@code x in xs}. A range in the list is never spelled out. */
public final class Containment {
  private final Operation operation;
  private final Operand element;
  private final Span span;
  private final Comparison comparison;
  private final List<Formula> cases = new ArrayList<>();

  /** The constants that a number or an enum member is tested against, which make one node. */
  private final TreeSet<BigInteger> constants = new TreeSet<>();

  private Containment(Operation operation, Operand element, Span span) {
    this.operation = operation;
    this.element = element;
    this.span = span;
    this.comparison = new Comparison(operation, span);
  }

  public static Value test(
      Operand element, boolean negated, Operand list, Span span, Context context) {
    if (element.value() instanceof Sequence) {
      throw new Failure(
          element.span(),
          "the left of 'in' must be one value, not a list; to match a whole row, write"
              + " table(xs, rows)");
    }
    Operation operation = new Operation(context);
    Formula found = new Containment(operation, element, span).isIn(list);
    return operation.bool(negated ? Formulas.not(found) : found);
  }

  private Formula isIn(Operand list) {
    operation.note(element.value());
    addList(list);
    if (!constants.isEmpty()) {
      cases.add(Formulas.among(ownTerm(), List.copyOf(constants)));
    }
    return Formulas.or(cases);
  }

  private void addList(Operand operand) {
    Sequence list = operation.list(operand);
    if (list instanceof Range range) {
      addRange(range, operand);
      return;
    }
    for (int position = 0; position < list.size(); position++) {
      Operand candidate = operand.with(list.get(position));
      operation.context().spend(element.value().isConstant() ? 1 : Cost.NODE);
      if (candidate.value() instanceof Sequence) {
        addList(candidate);
      } else {
        addScalar(candidate);
      }
    }
  }

  private void addScalar(Operand candidate) {
    if (Values.node(element.value()) instanceof Term term
        && !(term instanceof Term.Constant || element.value() instanceof Value.Mixed)
        && candidate.value().isConstant()
        && candidate.value().getClass() == element.value().getClass()) {
      CommonType type = CommonType.of(List.of(element, candidate), "compare", span);
      constants.add(Terms.valueOf(type.term(candidate, operation)));
      return;
    }
    Formula equal = comparison.compare(Relation.EQUAL, element, candidate);
    if (!Formulas.isFalse(equal)) {
      cases.add(equal);
    }
  }

  private Term ownTerm() {
    return CommonType.of(List.of(element), "compare", span).term(element, operation);
  }

  private void addRange(Range range, Operand operand) {
    if (range.isEmpty() || element.value() instanceof Value.Symbol) {
      return;
    }
    if (element.value() instanceof Value.Mixed
        || (element.value() instanceof Value.Bits && range.from().signum() < 0)) {
      // Neither has the order of the range's elements.
      operation.flatList(operand).forEach(this::addScalar);
      return;
    }
    cases.add(
        Formulas.and(
            comparison.compare(Relation.AT_LEAST, element, operand.with(range.get(0))),
            comparison.compare(Relation.AT_MOST, element, operand.with(range.last()))));
  }
}
