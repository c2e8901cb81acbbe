package dev.riddle.language.syntax.check;

import dev.riddle.language.syntax.ast.Builtin;
import dev.riddle.language.syntax.ast.Expr;
import dev.riddle.language.syntax.check.Type.ListOf;
import dev.riddle.language.syntax.check.Type.Simple;

/** The types that built-ins take and give. */
final class BuiltinTypes {
  private BuiltinTypes() {}

  static void checkArgument(
      Builtin builtin, int position, Expr argument, Type type, TypeRules rules) {
    switch (builtin) {
      case ALL, ANY, COUNT, LOOP, LINES -> rules.requireBooleans(argument, type);
      case SUM, PRODUCT -> rules.requireNumbers(argument, type);
      case ABS, BITS, UNSIGNED, SIGNED, TOBITS, BIT -> rules.requireNumber(argument, type);
      case RUNS, CONNECTED -> {
        rules.requireList(argument, type);
        if (position == 0 && !type.isScalar()) {
          rules.requireBooleans(argument, type);
        }
      }
      case LEN,
          INDICES,
          REVERSE,
          CHUNKS,
          WINDOWS,
          ROWS,
          COLUMNS,
          DIAGONALS,
          BLOCKS,
          NEIGHBORS4,
          NEIGHBORS8,
          TABLE,
          CIRCUIT,
          WHO -> {
        if (position == 0) {
          rules.requireList(argument, type);
        }
      }
      default -> {}
    }
  }

  static Type result(Builtin builtin, Type first) {
    return switch (builtin) {
      case ALL, ANY, DISTINCT, TABLE, RUNS, CONNECTED, LOOP, CIRCUIT, BIT -> Simple.BOOLEAN;
      case COUNT, SUM, PRODUCT, ABS, LEN, UNSIGNED, SIGNED, TOBITS -> Simple.NUMBER;
      case FLAT, UNIQUE -> new ListOf(first.leaf());
      case REVERSE -> new ListOf(first.element());
      case NEIGHBORS4, NEIGHBORS8 -> new ListOf(cell(first));
      case ROWS, COLUMNS, DIAGONALS, BLOCKS -> new ListOf(new ListOf(cell(first)));
      case CHUNKS, WINDOWS -> new ListOf(new ListOf(scalarOrUnsure(first.element())));
      case INDICES -> new ListOf(Simple.UNSURE);
      case BOOL, BITS, MIN, MAX, WHO, PICTURE, SHADE, BORDERS, LINES -> Simple.UNSURE;
    };
  }

  private static Type cell(Type grid) {
    return scalarOrUnsure(grid.element().element());
  }

  private static Type scalarOrUnsure(Type type) {
    return type.isScalar() ? type : Simple.UNSURE;
  }
}
