package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Formula;
import java.util.ArrayList;
import java.util.List;

/** An argument that is a list of rows of one length. */
record Rectangle(Operand source, List<Sequence> rows, int width) {
  static Rectangle of(Operand source, Operation operation) {
    List<Sequence> rows = rowsOf(source, operation);
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    for (int row = 1; row < rows.size(); row++) {
      if (rows.get(row).size() != width) {
        throw new Failure(
            source.span(),
            "the rows of a grid must have one length, but row 1 has "
                + Wording.count(width, "cell")
                + " and row "
                + (row + 1)
                + " has "
                + rows.get(row).size());
      }
    }
    operation.context().expect((long) rows.size() * width);
    return new Rectangle(source, rows, width);
  }

  /** The rows of a grid that may be ragged. */
  static List<Sequence> rowsOf(Operand source, Operation operation) {
    Sequence grid = operation.list(source);
    List<Sequence> rows = new ArrayList<>();
    for (int row = 0; row < grid.size(); row++) {
      operation.context().spend(1);
      rows.add(rowOf(source, row, operation));
    }
    return rows;
  }

  static Sequence rowOf(Operand source, int row, Operation operation) {
    Value value = operation.list(source).get(row);
    if (!(value instanceof Sequence)) {
      throw new Failure(
          source.span(),
          "expected a grid, which is a list of rows, but this list holds "
              + Wording.describe(value));
    }
    return operation.list(source.with(value));
  }

  int height() {
    return rows.size();
  }

  Value cell(int row, int column) {
    return rows.get(row).get(column);
  }

  /** The cells in reading order, each of which must be a Boolean. */
  List<Formula> formulas(Operation operation) {
    List<Formula> formulas = new ArrayList<>();
    for (Sequence row : rows) {
      for (int column = 0; column < width; column++) {
        formulas.add(operation.formula(source.with(row.get(column))));
      }
    }
    return formulas;
  }

  String shape() {
    return height() + "×" + width;
  }
}
