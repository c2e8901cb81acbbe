package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.NothingToShow;
import dev.riddle.language.ground.value.Range;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Indexing and slicing: {@code a[i, *, 2..4]}. */
public final class Indexing {
  /** What an unknown index finds in an empty list. It passes for an integer or for false. */
  static final Value NO_ELEMENT = new Value.Int(Terms.of(0), Formula.FALSE, false, null);

  /** A subscript; its value is absent for {@code *}. */
  public record Subscript(@Nullable Value value, Span span) {
    public boolean isSingle() {
      return value != null && !(value instanceof Sequence);
    }
  }

  private final Operand target;
  private final List<Subscript> subscripts;
  private final Context context;

  private Indexing(Operand target, List<Subscript> subscripts, Context context) {
    this.target = target;
    this.subscripts = subscripts;
    this.context = context;
  }

  public static Value select(Operand target, List<Subscript> subscripts, Context context) {
    return new Indexing(target, subscripts, context).select(target.value(), 0);
  }

  /** Reads a value as an index of the list: an integer, or a member of its enum. */
  public static Term key(Sequence list, Operand index, Operation operation) {
    if (list.indexSet() instanceof Domain.Members members) {
      if (index.value() instanceof Value.Member member
          && member.type().name().equals(members.enumName())) {
        operation.note(member);
        return member.position();
      }
      String wanted = "a member of " + members.enumName() + " as the index";
      throw Failure.expected(index.span(), wanted, index.value(), "");
    }
    return operation.term(index);
  }

  /** The position from 0 of a constant index, which must be in range. */
  public static int position(Operand list, Operand index, Operation operation) {
    Sequence sequence = operation.list(list);
    Term key = key(sequence, index, operation);
    operation.requireKnown(index, "this index");
    int position = positionOf(sequence, Terms.valueOf(key));
    if (position >= 0) {
      return position;
    }
    if (!index.value().isConstant()) {
      throw new NothingToShow();
    }
    Domain indices = indicesOf(sequence, operation.context()).domain();
    String name = "'" + Wording.shortened(list.span().text()) + "'";
    throw new Failure(
        index.span(),
        "index "
            + Wording.brief(index.value())
            + " is out of range: "
            + name
            + (sequence.size() == 0 ? " is empty" : " has the indices " + Wording.of(indices)));
  }

  public static Range indicesOf(Sequence list, Context context) {
    BigInteger last = list.firstIndex().add(list.length()).subtract(BigInteger.ONE);
    return new Range(list.firstIndex(), last, Enumeration.of(list.indexSet()), true, context);
  }

  /** The position from 0, or -1 for a key that is out of range. */
  private static int positionOf(Sequence list, BigInteger key) {
    BigInteger first = list.firstIndex();
    long offset =
        key.bitLength() < Integer.SIZE && first.bitLength() < Integer.SIZE
            ? key.longValue() - first.longValue()
            : clamped(key.subtract(first));
    return offset >= 0 && offset < list.size() ? (int) offset : -1;
  }

  private static long clamped(BigInteger offset) {
    return offset.bitLength() < Long.SIZE ? offset.longValue() : -1;
  }

  private Value select(Value value, int depth) {
    if (depth == subscripts.size()) {
      return value;
    }
    if (!(value instanceof Sequence list)) {
      throw tooManyIndices(value, depth);
    }
    Subscript subscript = subscripts.get(depth);
    Value index = subscript.value();
    if (index == null) {
      return whole(list, depth);
    }
    Operand operand = new Operand(index, subscript.span());
    if (index instanceof Sequence) {
      return slice(list, operand, depth);
    }
    return single(list, operand, depth);
  }

  private Value whole(Sequence list, int depth) {
    if (depth + 1 == subscripts.size()) {
      return list;
    }
    ListBuilder elements = new ListBuilder(context);
    for (int position = 0; position < list.size(); position++) {
      elements.add(select(list.get(position), depth + 1));
    }
    return elements.build(list.indexSet(), list.defined());
  }

  private Value slice(Sequence list, Operand indices, int depth) {
    if (!(indices.value() instanceof Range range)) {
      throw Failure.expected(
          indices.span(),
          "an index, a range or *",
          indices.value(),
          "for a pair p write a[p[1], p[2]], and for several elements [a[i] for i in xs]");
    }
    if (!range.isEmpty() && range.isConstant()) {
      position(target.with(list), indices.with(range.get(0)), new Operation(context));
      position(target.with(list), indices.with(range.last()), new Operation(context));
    }
    ListBuilder elements = new ListBuilder(context);
    for (int position = 0; position < range.size(); position++) {
      elements.add(single(list, indices.with(range.get(position)), depth));
    }
    return elements.build(null, list.defined());
  }

  private Value single(Sequence list, Operand index, int depth) {
    Operation operation = new Operation(context);
    if (index.value().isConstant()) {
      return select(list.get(position(target.with(list), index, operation)), depth + 1);
    }
    Term key = key(list, index, operation);
    if (list.size() == 0) {
      return NO_ELEMENT;
    }
    Range indices = indicesOf(list, context);
    operation.require(Formulas.within(key, indices.from(), indices.to()));
    Value chosen =
        context.isKnown(index.value())
            ? select(list.get(Math.max(0, positionOf(list, Terms.valueOf(key)))), depth + 1)
            : chosenBy(key, indices, list, depth);
    return Values.restricted(chosen, operation.defined(), context);
  }

  private Value chosenBy(Term key, Range indices, Sequence list, int depth) {
    context.spend((long) list.size() * Cost.NODE);
    List<BigInteger> keys = new ArrayList<>(list.size());
    List<Operand> options = new ArrayList<>(list.size());
    for (int position = 0; position < list.size(); position++) {
      Value.Int label = Value.Int.of(indices.from().add(BigInteger.valueOf(position)));
      Value option = select(list.get(position), depth + 1);
      context.spend(Cost.ofKeeping(label) + Cost.ofKeeping(option));
      keys.add(Terms.valueOf(label.term()));
      options.add(target.with(option));
    }
    Span span = target.span().through(subscripts.get(depth).span());
    return new Selection(new Selector.ByIndex(key, List.copyOf(keys)), span, context)
        .merge(options);
  }

  private Failure tooManyIndices(Value found, int depth) {
    String name = "'" + Wording.shortened(target.span().text()) + "'";
    if (depth == 0) {
      return new Failure(
          target.span(), name + " is " + Wording.describe(found) + ", so it cannot be indexed");
    }
    return new Failure(
        subscripts.get(depth).span(),
        name
            + " has "
            + Wording.count(depth, "dimension")
            + ", but "
            + subscripts.size()
            + " indices are given");
  }
}
