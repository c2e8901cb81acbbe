package dev.riddle.language.ground.value;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Node;
import dev.riddle.language.model.Term;
import dev.riddle.language.model.Unknown;
import dev.riddle.language.model.Word;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts values, and narrows where they are defined. */
public final class Values {
  private Values() {}

  /** The value of a bare unknown. */
  public static Value of(Unknown unknown) {
    Domain domain = unknown.domain();
    if (domain instanceof Domain.Bool) {
      return new Value.Bool(new Formula.Variable(unknown), false, null);
    } else if (domain instanceof Domain.Bits bits) {
      return new Value.Bits(new Word.Variable(bits.width(), unknown), Formula.TRUE, false);
    }
    Enumeration type = Enumeration.of(domain);
    Term term = new Term.Variable(unknown);
    return type == null
        ? new Value.Int(term, Formula.TRUE, false, null)
        : new Value.Member(type, term, Formula.TRUE, false);
  }

  /** The node that gives a scalar its value; a string or a blank has none. */
  public static @Nullable Node node(Value value) {
    if (value instanceof Value.Bool bool) {
      return bool.formula();
    } else if (value instanceof Value.Int number) {
      return number.term();
    } else if (value instanceof Value.Member member) {
      return member.position();
    } else if (value instanceof Value.Bits bits) {
      return bits.word();
    }
    return value instanceof Value.Mixed mixed ? mixed.code() : null;
  }

  public static boolean isScalar(Value value) {
    return value instanceof Value.Symbol || node(value) != null;
  }

  public static boolean isConstantScalar(Value value) {
    return value.isConstant() && isScalar(value);
  }

  /** Whether anything in it has no value until a solution is known. */
  public static boolean isSymbolic(Value value) {
    if (value.isConstant()) {
      return false;
    } else if (value instanceof Sequence list) {
      return list.isSymbolic();
    }
    Node node = node(value);
    return value instanceof Value.Mixed
        || !(value.defined() instanceof Formula.Constant)
        || (node != null && !Folding.isConstant(node));
  }

  /** A known scalar as plain data. An undefined one is the blank. */
  public static Datum datum(Value value) {
    if (Formulas.isFalse(value.defined())) {
      return new Datum.Blank();
    } else if (value instanceof Value.Bool bool) {
      return new Datum.Bool(Formulas.isTrue(bool.formula()));
    } else if (value instanceof Value.Int number) {
      return new Datum.Int(Terms.valueOf(number.term()));
    } else if (value instanceof Value.Member member) {
      int position = Terms.valueOf(member.position()).intValueExact();
      return new Datum.Member(member.type().members().get(position), position);
    } else if (value instanceof Value.Bits bits) {
      return new Datum.Int(((Word.Constant) bits.word()).value());
    }
    return ((Value.Symbol) value).datum();
  }

  /** Any known value as plain data. */
  public static Datum datum(Value value, Span span, Context context) {
    context.spend(Cost.NODE);
    if (value instanceof Value.Drawing drawing) {
      return drawing.picture();
    } else if (value instanceof Value.Type) {
      throw Failure.expected(span, "a value", value, "");
    } else if (value instanceof Sequence list && !Formulas.isFalse(list.defined())) {
      context.expect((long) list.size() * Cost.NODE);
      List<Datum> items = new ArrayList<>(list.size());
      for (int position = 0; position < list.size(); position++) {
        Value element = list.get(position);
        context.spend(Cost.ofKeeping(element));
        items.add(datum(element, span, context));
      }
      return new Datum.Listing(Collections.unmodifiableList(items), list.indexSet());
    }
    return datum(value);
  }

  /** The value as an unknown chose it: no constant, and defined only where the condition holds. */
  public static Value restricted(Value value, Formula condition, Context context) {
    context.spend(2 * Cost.NODE);
    if (!(value instanceof Sequence list)) {
      return restricted(value, condition);
    }
    ListBuilder elements = new ListBuilder(context);
    for (int position = 0; position < list.size(); position++) {
      elements.add(restricted(list.get(position), condition, context));
    }
    return elements.build(list.indexSet(), Formulas.and(condition, list.defined()));
  }

  /** The same for a value that is no list. */
  public static Value restricted(Value value, Formula condition) {
    if (value instanceof Value.Bool bool) {
      return new Value.Bool(Formulas.and(condition, bool.formula()), false, bool.graph());
    }
    Formula defined = Formulas.and(condition, value.defined());
    if (value instanceof Value.Int number) {
      return new Value.Int(number.term(), defined, false, number.item());
    } else if (value instanceof Value.Member member) {
      return new Value.Member(member.type(), member.position(), defined, false);
    } else if (value instanceof Value.Bits bits) {
      return new Value.Bits(bits.word(), defined, false);
    } else if (value instanceof Value.Symbol symbol) {
      return new Value.Symbol(symbol.datum(), defined, false);
    } else if (value instanceof Value.Mixed mixed) {
      return new Value.Mixed(mixed.codes(), mixed.code(), defined);
    }
    return value;
  }
}
