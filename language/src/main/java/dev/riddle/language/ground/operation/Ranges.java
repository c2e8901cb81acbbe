package dev.riddle.language.ground.operation;

import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Range;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.model.Term;
import java.math.BigInteger;
import java.util.List;

/** The operator {@code a..b}, on integers and on the members of an enum. */
public final class Ranges {
  private Ranges() {}

  public static Value between(Operand from, Operand to, Context context) {
    Operation operation = new Operation(context);
    Enumeration type = from.value() instanceof Value.Member member ? member.type() : null;
    BigInteger first = bound(from, from, operation);
    BigInteger last = bound(to, from, operation);
    return new Range(first, last, type, operation.isConstant(), context);
  }

  private static BigInteger bound(Operand bound, Operand from, Operation operation) {
    Term term =
        from.value() instanceof Value.Member
            ? CommonType.of(List.of(from), "make a range of", bound.span()).term(bound, operation)
            : operation.term(bound);
    if (!operation.context().isKnown(bound.value())) {
      throw new Failure(
          bound.span(),
          "the bounds of a range must be constant, but this depends on an unknown; to bound a"
              + " value by unknowns, write a <= x <= b");
    }
    operation.requireKnown(bound, "the bounds of a range");
    return Terms.valueOf(term);
  }
}
