package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Datum;
import java.util.HashSet;
import java.util.Set;

/** The built-ins that rearrange a list. */
final class ListFunctions {
  private ListFunctions() {}

  static Value flat(Call call) {
    ListBuilder result = call.newList();
    for (Operand scalar : call.flatList(0)) {
      result.add(scalar.value());
    }
    return call.operation().listOf(result);
  }

  static Value reverse(Call call) {
    Sequence list = call.list(0);
    ListBuilder result = call.newList();
    for (int position = list.size() - 1; position >= 0; position--) {
      result.add(list.get(position));
    }
    return call.operation().listOf(result);
  }

  static Value unique(Call call) {
    Set<Datum> seen = new HashSet<>();
    ListBuilder result = call.newList();
    for (Operand scalar : call.flatList(0)) {
      call.operation().requireKnown(scalar, "the list of 'unique'");
      if (seen.add(Values.datum(scalar.value(), scalar.span(), call.context()))) {
        result.add(scalar.value());
      }
    }
    return call.operation().listOf(result);
  }

  static Value chunks(Call call) {
    Sequence list = call.list(0);
    int length = call.size(1, "the length of a chunk");
    if (list.size() % length != 0) {
      throw new Failure(
          call.span(),
          Wording.describe(list)
              + " does not divide evenly into chunks of "
              + Wording.brief(call.argument(1).value()));
    }
    return pieces(call, list, length, length);
  }

  static Value windows(Call call) {
    return pieces(call, call.list(0), call.size(1, "the length of a window"), 1);
  }

  private static Value pieces(Call call, Sequence list, int length, int stride) {
    ListBuilder result = call.newList();
    for (int start = 0; start <= list.size() - length; start += stride) {
      result.add(piece(call, list, start, length));
    }
    return call.operation().listOf(result);
  }

  /** Consecutive elements as a list of their own, indexed from 1. */
  static Sequence piece(Call call, Sequence list, int start, int length) {
    ListBuilder piece = call.newList();
    for (int position = start; position < start + length; position++) {
      piece.add(list.get(position));
    }
    return piece.build(null, list.defined());
  }
}
