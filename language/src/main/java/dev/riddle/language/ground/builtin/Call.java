package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Builtin;
import java.math.BigInteger;
import java.util.List;

/** One call of a built-in, with its arguments evaluated. */
record Call(Builtin builtin, Span name, Span span, List<Operand> arguments, Operation operation) {
  Context context() {
    return operation.context();
  }

  Operand argument(int index) {
    return arguments.get(index);
  }

  Sequence list(int index) {
    return operation.list(argument(index));
  }

  /** The scalars of an argument that must be a list. */
  List<Operand> flatList(int index) {
    return operation.flatList(argument(index));
  }

  /** The scalars of all arguments. */
  List<Operand> scalars() {
    return operation.flat(arguments);
  }

  /** A constant from 1 up; one too large for any list gives the largest int. */
  int size(int index, String role) {
    BigInteger size = operation.constant(argument(index), role);
    if (size.signum() <= 0) {
      throw new Failure(
          argument(index).span(),
          role + " must be 1 or more, but it is " + Wording.shortened(size.toString()));
    }
    return size.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValueExact();
  }

  ListBuilder newList() {
    return new ListBuilder(context());
  }
}
