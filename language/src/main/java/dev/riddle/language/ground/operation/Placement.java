package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Folding;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Item;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Relation;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The phrases of logic grids, such as {@code A is directly left of B}. */
public final class Placement {
  private final Operation operation;
  private final List<Operand> sides;
  private final Span span;
  private final Item.@Nullable Puzzle puzzle;

  private Placement(List<Operand> sides, Span span, Context context) {
    this.operation = new Operation(context);
    this.sides = sides;
    this.span = span;
    this.puzzle = onlyPuzzle(sides.stream().map(Operand::value).toList(), span);
  }

  /** {@code sides} are the subject and then the objects. */
  public static Value test(Expr.Placement phrase, List<Operand> sides, Context context) {
    Placement placement = new Placement(sides, phrase.span(), context);
    Formula holds = placement.holds(phrase.phrase());
    return placement.operation.bool(phrase.negated() ? Formulas.not(holds) : holds);
  }

  /** The puzzle that the items among the values belong to, if there are any. */
  public static Item.@Nullable Puzzle onlyPuzzle(List<Value> values, Span span) {
    List<Item.Puzzle> puzzles = Item.puzzlesOf(values);
    if (puzzles.size() > 1) {
      throw new Failure(
          span,
          "this mixes items of two puzzles, '"
              + puzzles.get(0).name()
              + "' and '"
              + puzzles.get(1).name()
              + "'; to relate their positions as numbers, use == or <");
    }
    return puzzles.isEmpty() ? null : puzzles.get(0);
  }

  private Formula holds(Expr.Phrase phrase) {
    return switch (phrase) {
      case SAME -> compare(Relation.EQUAL, 0, 1);
      case AT -> at();
      case DIRECTLY_LEFT -> justBefore(0, 1);
      case DIRECTLY_RIGHT -> justBefore(1, 0);
      case SOMEWHERE_LEFT -> compare(Relation.LESS, 0, 1);
      case SOMEWHERE_RIGHT -> compare(Relation.GREATER, 0, 1);
      case NEXT_TO -> Formulas.or(justBefore(0, 1), justBefore(1, 0));
      case BETWEEN -> Formulas.or(inOrder(1, 0, 2), inOrder(2, 0, 1));
    };
  }

  private Formula compare(Relation relation, int left, int right) {
    return new Comparison(operation, span).compare(relation, sides.get(left), sides.get(right));
  }

  private Formula inOrder(int first, int middle, int last) {
    return Formulas.and(
        compare(Relation.LESS, first, middle), compare(Relation.LESS, middle, last));
  }

  private Formula at() {
    for (Operand side : sides) {
      if (puzzle != null
          && side.value() instanceof Value.Int number
          && number.isConstant()
          && Formulas.isFalse(isPosition(number.term(), puzzle.positions()))) {
        throw new Failure(
            side.span(),
            Wording.brief(number)
                + " is no position of '"
                + puzzle.name()
                + "', whose positions are "
                + Wording.of(puzzle.positions()));
      }
    }
    return compare(Relation.EQUAL, 0, 1);
  }

  private Formula justBefore(int earlierSide, int laterSide) {
    CommonType type = CommonType.of(sides, "compare", span);
    type.requireOrder();
    Term earlier = type.term(sides.get(earlierSide), operation);
    Term later = type.term(sides.get(laterSide), operation);
    if (puzzle != null && puzzle.positions() instanceof Domain.Listed listed) {
      return consecutiveIn(listed.values(), earlier, later);
    }
    Formula oneApart = Formulas.compare(Relation.EQUAL, Terms.plus(earlier, Terms.of(1)), later);
    if (puzzle == null) {
      return oneApart;
    }
    Domain positions = puzzle.positions();
    return Formulas.and(
        List.of(oneApart, isPosition(earlier, positions), isPosition(later, positions)));
  }

  private Formula consecutiveIn(List<BigInteger> positions, Term earlier, Term later) {
    operation.context().spend((long) positions.size() * Cost.NODE);
    List<List<BigInteger>> pairs = new ArrayList<>();
    for (int i = 1; i < positions.size(); i++) {
      pairs.add(List.of(positions.get(i - 1), positions.get(i)));
    }
    return Folding.fold(new Formula.Table(List.of(earlier, later), List.copyOf(pairs)));
  }

  private static Formula isPosition(Term term, Domain positions) {
    return positions instanceof Domain.Listed listed
        ? Formulas.among(term, listed.values())
        : Formulas.within(term, positions.min(), positions.max());
  }
}
