package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.NothingToShow;
import dev.riddle.language.ground.value.Sameness;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One application of an operator or a built-in. It checks each operand's type as it is read, and
 * keeps what the result inherits from them: where it is defined, and whether it is constant.
 */
public final class Operation {
  private final Context context;
  private @Nullable List<Formula> conditions;
  private boolean constant = true;
  private @Nullable Span graph;
  private long cost = Cost.NODE;

  public Operation(Context context) {
    this.context = context;
  }

  public Context context() {
    return context;
  }

  /** Makes the result depend on a scalar. */
  public void note(Value scalar) {
    constant &= scalar.isConstant();
    cost += Cost.ofKeeping(scalar);
    require(scalar.defined());
  }

  /** Makes the result undefined where the condition is false. */
  public void require(Formula condition) {
    if (Formulas.isTrue(condition)) {
      return;
    }
    if (conditions == null) {
      conditions = new ArrayList<>();
    } else if (Sameness.identical(conditions.get(conditions.size() - 1), condition)) {
      return;
    }
    conditions.add(condition);
    constant = false;
    cost += Cost.NODE;
  }

  /** Reads a Boolean that the result may negate. */
  public Formula formula(Operand operand) {
    Value.Bool bool = asBool(operand);
    Span inside = bool.graph();
    if (inside != null && !context.isShowing()) {
      throw Mistakes.negatedGraph(inside);
    }
    return bool.formula();
  }

  /** Reads a Boolean that the result only ever requires. */
  public Formula requirement(Operand operand) {
    Value.Bool bool = asBool(operand);
    graph = graph == null ? bool.graph() : graph;
    return bool.formula();
  }

  private Value.Bool asBool(Operand operand) {
    if (operand.value() instanceof Value.Bool bool) {
      note(bool);
      return bool;
    }
    if (Sameness.identical(operand.value(), Indexing.NO_ELEMENT)) {
      constant = false;
      return Value.Bool.of(false);
    }
    throw Mistakes.notBoolean(operand);
  }

  /** Reads an integer, or a Boolean as 0 or 1. */
  public Term term(Operand operand) {
    if (operand.value() instanceof Value.Int number) {
      note(number);
      return number.term();
    }
    if (operand.value() instanceof Value.Bool) {
      cost += Cost.NODE / 2;
      return Terms.indicator(formula(operand));
    }
    throw Mistakes.notInteger(operand);
  }

  public Word word(Operand operand) {
    if (operand.value() instanceof Value.Bits bits) {
      note(bits);
      return bits.word();
    }
    String advice = operand.value() instanceof Value.Int ? "convert it with tobits(n, width)" : "";
    throw Failure.expected(operand.span(), "a bit-vector", operand.value(), advice);
  }

  /** Reads a constant integer; {@code role} says what it is for, as in "the width". */
  public BigInteger constant(Operand operand, String role) {
    Term term = term(operand);
    requireKnown(operand, role);
    return Terms.valueOf(term);
  }

  /** Refuses a value that depends on an unknown. */
  public void requireKnown(Operand operand, String role) {
    if (!context.isKnown(operand.value())) {
      throw new Failure(operand.span(), role + " must be constant, but this depends on an unknown");
    }
    if (Formulas.isFalse(operand.value().defined())) {
      throw new NothingToShow();
    }
  }

  /** Reads a list, but none of its elements yet. */
  public Sequence list(Operand operand) {
    if (operand.value() instanceof Sequence list) {
      require(list.defined());
      return list;
    }
    throw Failure.expected(operand.span(), "a list", operand.value(), "");
  }

  /** The scalars in nested lists, in reading order; a scalar stands for itself. */
  public List<Operand> flat(List<Operand> operands) {
    List<Operand> scalars = new ArrayList<>();
    for (Operand operand : operands) {
      addFlat(operand, scalars);
    }
    return scalars;
  }

  /** The scalars of an operand that must be a list. */
  public List<Operand> flatList(Operand operand) {
    return flat(List.of(operand.with(list(operand))));
  }

  /** Reads Booleans that the result may negate. */
  public List<Formula> formulas(List<Operand> scalars) {
    List<Formula> formulas = new ArrayList<>(scalars.size());
    for (Operand scalar : scalars) {
      formulas.add(formula(scalar));
    }
    return List.copyOf(formulas);
  }

  private void addFlat(Operand operand, List<Operand> scalars) {
    context.spend(Cost.ofKeeping(operand.value()));
    if (!(operand.value() instanceof Sequence)) {
      scalars.add(operand);
      return;
    }
    Sequence list = list(operand);
    // The scalars are soon let go of, so there only has to be room for them.
    context.expect(((long) scalars.size() + list.size()) * Cost.NODE);
    for (int position = 0; position < list.size(); position++) {
      addFlat(operand.with(list.get(position)), scalars);
    }
  }

  /** Where everything read so far is defined. */
  public Formula defined() {
    return conditions == null ? Formula.TRUE : Formulas.and(conditions);
  }

  /** Whether everything read so far is constant. */
  public boolean isConstant() {
    return constant;
  }

  /** A Boolean result, which is false wherever an operand is undefined. */
  public Value.Bool bool(Formula formula) {
    if (constant && graph == null) {
      return Value.Bool.of(Formulas.isTrue(formula));
    }
    context.spend(cost);
    return new Value.Bool(Formulas.and(defined(), formula), constant, graph);
  }

  /** The result of the graph constraint with this name. */
  public Value.Bool graph(Formula formula, Span name) {
    graph = name;
    return bool(formula);
  }

  public Value.Int integer(Term term) {
    if (term instanceof Term.Constant number) {
      context.checked(number.value());
      if (constant) {
        return new Value.Int(term, Formula.TRUE, true, null);
      }
    } else if (term instanceof Term.Scaled scaled) {
      context.checked(scaled.factor());
    }
    context.spend(cost + Cost.NODE);
    return new Value.Int(term, defined(), false, null);
  }

  public Value.Member member(Enumeration type, Term position) {
    context.spend(cost);
    return new Value.Member(type, position, defined(), constant);
  }

  public Value.Bits bits(Word word) {
    context.spend(cost);
    return new Value.Bits(word, defined(), constant);
  }

  /** A list result, indexed from 1. */
  public Value listOf(ListBuilder elements) {
    Sequence list = elements.build();
    return conditions == null ? list : Values.restricted(list, defined(), context);
  }
}
