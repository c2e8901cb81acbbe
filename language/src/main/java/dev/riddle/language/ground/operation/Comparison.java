package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The six comparisons, on scalars and on lists. */
public final class Comparison {
  private final Operation operation;
  private final Span span;

  /** Errors that belong to neither side are reported at the span. */
  public Comparison(Operation operation, Span span) {
    this.operation = operation;
    this.span = span;
  }

  public Formula compare(Relation relation, Operand left, Operand right) {
    if (left.value() instanceof Value.Int && right.value() instanceof Value.Int) {
      return numbers(relation, operation.term(left), operation.term(right));
    }
    if (!(left.value() instanceof Sequence) || !(right.value() instanceof Sequence)) {
      return scalars(relation, left, right);
    }
    List<Pair> pairs = new ArrayList<>();
    addPairs(left, right, pairs);
    return switch (relation) {
      case EQUAL -> allEqual(pairs);
      case NOT_EQUAL -> Formulas.not(allEqual(pairs));
      case LESS -> lexicographic(pairs).less();
      case AT_MOST -> lexicographic(pairs).atMost();
      case GREATER -> lexicographic(swapped(pairs)).less();
      case AT_LEAST -> lexicographic(swapped(pairs)).atMost();
    };
  }

  private Formula scalars(Relation relation, Operand left, Operand right) {
    CommonType type = CommonType.of(List.of(left, right), "compare", span);
    if (relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
      type.requireOrder();
    }
    if (type.isSymbol() && isKnownList(left, right)) {
      operation.note(left.value());
      operation.note(right.value());
      return Formulas.of(relation == Relation.NOT_EQUAL);
    } else if (type.isBits()) {
      return Words.compare(relation, type.word(left, operation), type.word(right, operation));
    } else if (left.value() instanceof Value.Bool && right.value() instanceof Value.Bool) {
      return Formulas.compare(relation, operation.formula(left), operation.formula(right));
    }
    return numbers(relation, type.term(left, operation), type.term(right, operation));
  }

  private boolean isKnownList(Operand left, Operand right) {
    Value list = left.value() instanceof Sequence ? left.value() : right.value();
    return list instanceof Sequence && operation.context().isKnown(list);
  }

  /** A count that meets a plain bound becomes a cardinality, which has encodings of its own. */
  private Formula numbers(Relation relation, Term left, Term right) {
    if (left instanceof Term.Sum count && isPlain(right) && isCount(count)) {
      return cardinality(relation, count, right);
    } else if (right instanceof Term.Sum count && isPlain(left) && isCount(count)) {
      return cardinality(relation.mirrored(), count, left);
    }
    return Formulas.compare(relation, left, right);
  }

  private static boolean isPlain(Term bound) {
    return bound instanceof Term.Constant || bound instanceof Term.Variable;
  }

  private static boolean isCount(Term.Sum sum) {
    for (Term term : sum.terms()) {
      if (!(term instanceof Term.Indicator || term instanceof Term.Constant)) {
        return false;
      }
    }
    return true;
  }

  private Formula cardinality(Relation relation, Term.Sum count, Term bound) {
    operation.context().spend(2L * count.terms().size());
    List<Formula> counted = new ArrayList<>(count.terms().size());
    Term rest = bound;
    for (Term term : count.terms()) {
      if (term instanceof Term.Indicator indicator) {
        counted.add(indicator.formula());
      } else {
        rest = Terms.plus(rest, Terms.negated(term));
      }
    }
    return Formulas.cardinality(relation, counted, rest, span);
  }

  private record Pair(Operand left, Operand right) {}

  private void addPairs(Operand left, Operand right, List<Pair> pairs) {
    operation.context().spend(4 * Cost.NODE + Cost.ofKeeping(left.value()));
    if (!(left.value() instanceof Sequence) || !(right.value() instanceof Sequence)) {
      pairs.add(new Pair(left, right));
      return;
    }
    Sequence first = operation.list(left);
    Sequence second = operation.list(right);
    if (!first.length().equals(second.length())) {
      throw new Failure(
          span,
          "cannot compare lists of different shapes: one has "
              + Wording.count(first.length(), "element")
              + " where the other has "
              + Wording.count(second.length(), "element"));
    }
    for (int position = 0; position < first.size(); position++) {
      addPairs(left.with(first.get(position)), right.with(second.get(position)), pairs);
    }
  }

  private static List<Pair> swapped(List<Pair> pairs) {
    return pairs.stream().map(pair -> new Pair(pair.right(), pair.left())).toList();
  }

  private Formula allEqual(List<Pair> pairs) {
    List<Formula> equalities = new ArrayList<>(pairs.size());
    for (Pair pair : pairs) {
      equalities.add(scalars(Relation.EQUAL, pair.left(), pair.right()));
    }
    return Formulas.and(equalities);
  }

  private record Order(Formula less, Formula atMost) {}

  /** Splits in halves, so that the formula's depth is logarithmic. */
  private Order lexicographic(List<Pair> pairs) {
    if (pairs.isEmpty()) {
      return new Order(Formula.FALSE, Formula.TRUE);
    }
    operation.context().spend(4 * Cost.NODE);
    if (pairs.size() == 1) {
      Pair pair = pairs.get(0);
      return new Order(
          scalars(Relation.LESS, pair.left(), pair.right()),
          scalars(Relation.AT_MOST, pair.left(), pair.right()));
    }
    Order head = lexicographic(pairs.subList(0, pairs.size() / 2));
    Order tail = lexicographic(pairs.subList(pairs.size() / 2, pairs.size()));
    return new Order(
        Formulas.and(head.atMost(), Formulas.or(head.less(), tail.less())),
        Formulas.and(head.atMost(), Formulas.or(head.less(), tail.atMost())));
  }
}
