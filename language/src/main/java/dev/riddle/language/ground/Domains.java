package dev.riddle.language.ground;

import dev.riddle.language.ground.operation.CommonType;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Range;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Reads values as the domain of an unknown, the indices of an array or a puzzle's positions. */
final class Domains {
  private static final String DOMAIN =
      "a domain: bool, bits(w), an enum, or a list of integers such as 1..9";

  private Domains() {}

  static Domain ofUnknown(Operand operand, Context context) {
    if (operand.value() instanceof Value.Type type) {
      return type.domain();
    }
    if (!(operand.value() instanceof Sequence)) {
      throw Failure.expected(operand.span(), DOMAIN, operand.value(), "");
    }
    Domain domain = setOf(operand, "a domain", context);
    if (domain.size().signum() == 0) {
      throw new Failure(operand.span(), "this domain is empty, so the unknown can have no value");
    }
    return domain;
  }

  static Domain ofIndices(Operand operand, Context context) {
    if (!(operand.value() instanceof Sequence)) {
      String advice = operand.value() instanceof Value.Int ? "for n elements write 1..n" : "";
      throw Failure.expected(operand.span(), "a range or an enum", operand.value(), advice);
    }
    Domain indices = setOf(operand, "the indices of an array", context);
    Domain numbers = indices instanceof Domain.Members members ? members.positions() : indices;
    if (numbers instanceof Domain.Listed) {
      throw new Failure(
          operand.span(), "the indices of an array must be a range or an enum, without gaps");
    }
    return indices;
  }

  static Domain ofPositions(Operand operand, Context context) {
    Operation operation = new Operation(context);
    List<BigInteger> positions = new ArrayList<>();
    for (Operand scalar : operation.flatList(operand)) {
      BigInteger position = operation.constant(scalar, "the positions of a puzzle");
      if (!positions.isEmpty() && positions.get(positions.size() - 1).compareTo(position) >= 0) {
        throw new Failure(
            operand.span(),
            "the positions of a puzzle must increase, but "
                + Wording.brief(scalar.value())
                + " comes after "
                + Wording.brief(Value.Int.of(positions.get(positions.size() - 1))));
      }
      positions.add(position);
    }
    if (positions.isEmpty()) {
      throw new Failure(operand.span(), "this list of positions is empty");
    }
    return ofIncreasing(positions);
  }

  private static Domain setOf(Operand operand, String role, Context context) {
    if (operand.value() instanceof Range range) {
      return range.domain();
    }
    Operation operation = new Operation(context);
    operation.requireKnown(operand, role);
    List<Operand> scalars = operation.flatList(operand);
    if (scalars.isEmpty()) {
      return new Domain.Range(BigInteger.ONE, BigInteger.ZERO);
    }
    CommonType type = CommonType.of(scalars, "put in one domain", operand.span());
    TreeSet<BigInteger> values = new TreeSet<>();
    for (Operand scalar : scalars) {
      if (!(scalar.value() instanceof Value.Int || scalar.value() instanceof Value.Member)) {
        String advice = "declare an enum for named values, or use bool";
        throw Failure.expected(operand.span(), "integers or enum members", scalar.value(), advice);
      }
    }
    for (Operand scalar : scalars) {
      values.add(Terms.valueOf(type.term(scalar, operation)));
    }
    Domain numbers = ofIncreasing(List.copyOf(values));
    Enumeration enumeration = type.enumeration();
    return enumeration == null ? numbers : enumeration.domain(numbers);
  }

  private static Domain ofIncreasing(List<BigInteger> values) {
    Domain range = new Domain.Range(values.get(0), values.get(values.size() - 1));
    boolean gapless = range.size().equals(BigInteger.valueOf(values.size()));
    return gapless ? range : new Domain.Listed(List.copyOf(values));
  }
}
