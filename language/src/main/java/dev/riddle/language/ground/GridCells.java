package dev.riddle.language.ground;

import dev.riddle.language.ground.grid.Grid;
import dev.riddle.language.ground.grid.GridReader;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Sequence;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.model.Datum;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;

/** Remembers which values are cells of a grid's text, and which of them were just read. */
final class GridCells {
  private final IdentityHashMap<Value, Span> places = new IdentityHashMap<>();
  private final IdentityHashMap<Expr.GridLiteral, Value> literals = new IdentityHashMap<>();
  private final List<Span> read = new ArrayList<>();
  private final Context context;

  GridCells(Context context) {
    this.context = context;
  }

  Value valueOf(Expr.GridLiteral literal) {
    Value value = literals.get(literal);
    if (value == null) {
      value = valueOf(GridReader.literal(literal.content(), context), GridCells::plain);
      literals.put(literal, value);
    }
    return value;
  }

  /** The grid as a list of rows; {@code scalar} must make a new object for each cell. */
  Value valueOf(Grid grid, Function<Grid.Cell, Value> scalar) {
    ListBuilder rows = new ListBuilder(context);
    for (List<Grid.Cell> row : grid.rows()) {
      ListBuilder cells = new ListBuilder(context);
      for (Grid.Cell cell : row) {
        Value value = scalar.apply(cell);
        places.put(value, cell.span());
        cells.add(value);
      }
      rows.add(cells.build());
    }
    return rows.build();
  }

  static Value plain(Grid.Cell cell) {
    return cell.value() instanceof Datum.Int number
        ? Value.Int.fresh(number.value())
        : Value.Symbol.of(cell.value());
  }

  boolean isCell(Value value) {
    return !places.isEmpty() && places.containsKey(value);
  }

  /** Notes the value as read if it is a cell, and hands it on. */
  Value reading(Value value) {
    if (!places.isEmpty() && value.isConstant() && !(value instanceof Sequence)) {
      Span place = places.get(value);
      if (place != null) {
        read.add(place);
      }
    }
    return value;
  }

  void readAgain(List<Span> cells) {
    read.addAll(cells);
  }

  /** A point in the log of reads, to look or to go back to. */
  int mark() {
    return read.size();
  }

  /** The different cells read since the mark. */
  List<Span> since(int mark) {
    if (mark == read.size()) {
      return List.of();
    }
    context.spend(2L * (read.size() - mark));
    return List.copyOf(new LinkedHashSet<>(read.subList(mark, read.size())));
  }

  void forgetSince(int mark) {
    while (read.size() > mark) {
      read.remove(read.size() - 1);
    }
  }
}
