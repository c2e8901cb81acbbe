package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Indexing;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.syntax.ast.Builtin;

/** The built-ins that cut a grid into lines, blocks and neighborhoods. */
final class GridFunctions {
  private GridFunctions() {}

  static Value rows(Call call) {
    ListBuilder result = call.newList();
    for (Sequence row : Rectangle.rowsOf(call.argument(0), call.operation())) {
      result.add(ListFunctions.piece(call, row, 0, row.size()));
    }
    return call.operation().listOf(result);
  }

  static Value columns(Call call) {
    Rectangle grid = Rectangle.of(call.argument(0), call.operation());
    ListBuilder result = call.newList();
    for (int column = 0; column < grid.width(); column++) {
      result.add(downFrom(call, grid, 0, column, 0));
    }
    return call.operation().listOf(result);
  }

  /** Each direction's diagonals come in the reading order of their first cells. */
  static Value diagonals(Call call) {
    Rectangle grid = Rectangle.of(call.argument(0), call.operation());
    ListBuilder result = call.newList();
    for (int sideways : new int[] {1, -1}) {
      for (int column = 0; column < grid.width(); column++) {
        result.add(downFrom(call, grid, 0, column, sideways));
      }
      int edge = sideways > 0 ? 0 : grid.width() - 1;
      for (int row = 1; row < grid.height() && grid.width() > 0; row++) {
        result.add(downFrom(call, grid, row, edge, sideways));
      }
    }
    return call.operation().listOf(result);
  }

  private static Value downFrom(Call call, Rectangle grid, int top, int start, int sideways) {
    ListBuilder line = call.newList();
    int column = start;
    for (int row = top; row < grid.height() && column >= 0 && column < grid.width(); row++) {
      line.add(grid.cell(row, column));
      column += sideways;
    }
    return line.build();
  }

  static Value blocks(Call call) {
    Rectangle grid = Rectangle.of(call.argument(0), call.operation());
    int height = call.size(1, "the height of a block");
    int width = call.size(2, "the width of a block");
    if (grid.height() % height != 0 || grid.width() % width != 0) {
      throw new Failure(
          call.span(),
          "a "
              + grid.shape()
              + " grid does not divide evenly into blocks of "
              + Wording.brief(call.argument(1).value())
              + "×"
              + Wording.brief(call.argument(2).value()));
    }
    ListBuilder result = call.newList();
    for (int top = 0; top < grid.height(); top += height) {
      for (int left = 0; left < grid.width(); left += width) {
        ListBuilder block = call.newList();
        for (int cell = 0; cell < height * width; cell++) {
          block.add(grid.cell(top + cell / width, left + cell % width));
        }
        result.add(block.build());
      }
    }
    return call.operation().listOf(result);
  }

  static Value neighbors(Call call) {
    Operation operation = call.operation();
    Operand grid = call.argument(0);
    int centerRow = Indexing.position(grid, call.argument(1), operation);
    Operand center = grid.with(Rectangle.rowOf(grid, centerRow, operation));
    int centerColumn = Indexing.position(center, call.argument(2), operation);
    int farthest = call.builtin() == Builtin.NEIGHBORS4 ? 1 : 2;
    int lastRow = Math.min(centerRow + 1, call.list(0).size() - 1);
    ListBuilder result = call.newList();
    for (int row = Math.max(0, centerRow - 1); row <= lastRow; row++) {
      Sequence cells = Rectangle.rowOf(grid, row, operation);
      int lastColumn = Math.min(centerColumn + 1, cells.size() - 1);
      for (int column = Math.max(0, centerColumn - 1); column <= lastColumn; column++) {
        int distance = Math.abs(row - centerRow) + Math.abs(column - centerColumn);
        if (distance > 0 && distance <= farthest) {
          result.add(cells.get(column));
        }
      }
    }
    return operation.listOf(result);
  }
}
