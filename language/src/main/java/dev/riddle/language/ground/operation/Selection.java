package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Item;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Merges the values that an unknown chooses among into one. Only the chosen must be defined. */
public final class Selection {
  private final Selector selector;
  private final Span span;
  private final Context context;

  Selection(Selector selector, Span span, Context context) {
    this.selector = selector;
    this.span = span;
    this.context = context;
  }

  /** {@code if condition then a else b}, for a condition that is not known. */
  public static Value conditional(
      Formula condition, Operand then, Operand otherwise, Span span, Context context) {
    return new Selection(new Selector.ByCondition(condition), span, context)
        .merge(List.of(then, otherwise));
  }

  Value merge(List<Operand> options) {
    context.spend(2 * Cost.NODE);
    List<Formula> conditions = new ArrayList<>(options.size());
    for (Operand option : options) {
      conditions.add(option.value().defined());
      context.spend(Formulas.isTrue(option.value().defined()) ? 2 : 3 * Cost.NODE);
    }
    Formula defined = selector.formula(conditions);
    return options.get(0).value() instanceof Sequence first
        ? mergeLists(first, options, defined)
        : mergeScalars(options, defined);
  }

  private Value mergeLists(Sequence first, List<Operand> options, Formula defined) {
    Domain indexSet = first.indexSet();
    for (Operand option : options) {
      if (!(option.value() instanceof Sequence list) || list.size() != first.size()) {
        throw new Failure(
            span,
            "an unknown can only choose among values of one shape, but here are "
                + Wording.describe(first)
                + " and "
                + Wording.describe(option.value()));
      }
      indexSet = Objects.equals(indexSet, list.indexSet()) ? indexSet : null;
    }
    ListBuilder merged = new ListBuilder(context);
    for (int position = 0; position < first.size(); position++) {
      List<Operand> column = new ArrayList<>(options.size());
      for (Operand option : options) {
        column.add(option.with(((Sequence) option.value()).get(position)));
      }
      merged.add(merge(column));
    }
    return merged.build(indexSet, defined);
  }

  private Value mergeScalars(List<Operand> options, Formula defined) {
    CommonType type = CommonType.of(options, "mix, in a choice by an unknown,", span);
    Operation reader = new Operation(context);
    if (type.isBool()) {
      return mergeBooleans(options, reader);
    } else if (type.isBits()) {
      context.spend(3L * Cost.NODE * options.size());
      List<Word> words = options.stream().map(option -> type.word(option, reader)).toList();
      return new Value.Bits(selector.word(words), defined, false);
    }
    Term term = selector.term(options.stream().map(option -> type.term(option, reader)).toList());
    Enumeration enumeration = type.enumeration();
    if (enumeration != null) {
      return new Value.Member(enumeration, term, defined, false);
    } else if (type.isSymbol()) {
      return new Value.Mixed(context.codes(), term, defined);
    }
    List<Item.Puzzle> puzzles = Item.puzzlesOf(options.stream().map(Operand::value).toList());
    return new Value.Int(term, defined, false, puzzles.isEmpty() ? null : new Item(puzzles, null));
  }

  private Value mergeBooleans(List<Operand> options, Operation reader) {
    context.spend(3L * Cost.NODE * options.size());
    boolean branches = selector instanceof Selector.ByCondition;
    List<Formula> formulas = new ArrayList<>(options.size());
    for (Operand option : options) {
      formulas.add(branches ? reader.requirement(option) : reader.formula(option));
    }
    Formula chosen = selector.formula(formulas);
    return new Value.Bool(chosen, false, reader.bool(chosen).graph());
  }
}
