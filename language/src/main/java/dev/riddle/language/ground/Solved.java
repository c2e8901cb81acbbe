package dev.riddle.language.ground;

import dev.riddle.language.evaluate.Evaluator;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Words;
import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Replaces the unknowns in values by what a solution gives them. Lists are replaced lazily. */
final class Solved {
  private final Assignment assignment;
  private final IdentityHashMap<Value, Value> replaced = new IdentityHashMap<>();

  Solved(Assignment assignment) {
    this.assignment = assignment;
  }

  Value valueOf(Value value) {
    if (!Values.isSymbolic(value)) {
      return value;
    }
    Value known = replaced.get(value);
    if (known == null) {
      known = value instanceof Sequence list ? new SolvedList(list) : scalar(value);
      replaced.put(value, known);
    }
    return known;
  }

  private Value scalar(Value value) {
    Formula defined = truth(value.defined());
    if (value instanceof Value.Bool bool) {
      return new Value.Bool(truth(bool.formula()), false, null);
    } else if (value instanceof Value.Int number) {
      return new Value.Int(Terms.of(number(number.term())), defined, false, number.item());
    } else if (value instanceof Value.Member member) {
      return new Value.Member(member.type(), Terms.of(number(member.position())), defined, false);
    } else if (value instanceof Value.Bits bits) {
      return new Value.Bits(Words.of(bits.word().width(), number(bits.word())), defined, false);
    } else if (value instanceof Value.Mixed mixed) {
      return Values.restricted(mixed.codes().constantOf(number(mixed.code())), defined);
    }
    return new Value.Symbol(((Value.Symbol) value).datum(), defined, false);
  }

  private Formula truth(Formula formula) {
    if (formula instanceof Formula.Variable variable) {
      return Formulas.of(assignment.isTrue(variable.unknown().id()));
    }
    return formula instanceof Formula.Constant
        ? formula
        : Formulas.of(Evaluator.holds(formula, assignment));
  }

  private BigInteger number(Node node) {
    return node instanceof Term.Variable variable
        ? assignment.value(variable.unknown().id())
        : Evaluator.value(node, assignment);
  }

  private final class SolvedList extends Sequence {
    private final Sequence list;
    private final Formula defined;

    SolvedList(Sequence list) {
      this.list = list;
      this.defined = truth(list.defined());
    }

    @Override
    public int size() {
      return list.size();
    }

    @Override
    public Value get(int position) {
      Value element = list.get(position);
      Node node = Values.node(element);
      boolean bare = node instanceof Formula.Variable || node instanceof Term.Variable;
      return bare ? scalar(element) : valueOf(element);
    }

    @Override
    public @Nullable Domain indexSet() {
      return list.indexSet();
    }

    @Override
    public Formula defined() {
      return defined;
    }

    @Override
    public boolean isConstant() {
      return false;
    }
  }
}
