package dev.riddle.language.ground.builtin;

import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.operation.Placement;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Cost;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.Formulas;
import dev.riddle.language.ground.value.Item;
import dev.riddle.language.ground.value.Terms;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Values;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Formula;
import dev.riddle.language.model.Layer;
import dev.riddle.language.syntax.ast.Builtin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The built-ins that only a {@code show} may use, where every value is known. */
final class ShowFunctions {
  private ShowFunctions() {}

  static Value who(Call call) {
    Operation operation = call.operation();
    Operand wanted = call.argument(1);
    BigInteger position = Terms.valueOf(operation.term(wanted));
    Datum found = new Datum.Blank();
    for (Operand candidate : call.flatList(0)) {
      Item item = candidate.value() instanceof Value.Int number ? number.item() : null;
      String name = item == null ? null : item.name();
      if (name == null) {
        throw Failure.expected(
            candidate.span(), "the items of a puzzle's category", candidate.value(), "");
      }
      Placement.onlyPuzzle(List.of(candidate.value(), wanted.value()), call.span());
      if (found instanceof Datum.Blank
          && Terms.valueOf(operation.term(candidate)).equals(position)) {
        found = new Datum.Text(name);
      }
    }
    return new Value.Symbol(found, operation.defined(), false);
  }

  static Value picture(Call call) {
    Datum.Picture first = drawingOf(call.argument(0), call);
    List<Layer> layers = new ArrayList<>(first.layers());
    for (Operand argument : call.arguments().subList(1, call.arguments().size())) {
      Datum.Picture next = drawingOf(argument, call);
      if (next.rows() != first.rows() || next.columns() != first.columns()) {
        throw new Failure(
            argument.span(),
            "the layers of a picture must have one size, but the first has "
                + (first.rows() + "×" + first.columns())
                + " cells and this one "
                + (next.rows() + "×" + next.columns()));
      }
      call.context().spend((long) next.layers().size() * Cost.NODE);
      layers.addAll(next.layers());
    }
    return new Value.Drawing(new Datum.Picture(first.rows(), first.columns(), List.copyOf(layers)));
  }

  private static Datum.Picture drawingOf(Operand layer, Call call) {
    if (layer.value() instanceof Value.Drawing drawing) {
      return drawing.picture();
    }
    Rectangle grid = Rectangle.of(layer, call.operation());
    return pictureOf(grid, new Layer.Values(cellsOf(grid, call.context())));
  }

  static Value cellLayer(Call call) {
    Rectangle grid = Rectangle.of(call.argument(0), call.operation());
    List<List<Datum>> cells = cellsOf(grid, call.context());
    Layer layer =
        call.builtin() == Builtin.SHADE ? new Layer.Shade(cells) : new Layer.Borders(cells);
    return new Value.Drawing(pictureOf(grid, layer));
  }

  static Value lines(Call call) {
    Segments segments = Segments.of(call);
    Layer layer =
        new Layer.Lines(truthsOf(segments.across(), call), truthsOf(segments.down(), call));
    return new Value.Drawing(
        new Datum.Picture(segments.rows(), segments.columns(), List.of(layer)));
  }

  private static Datum.Picture pictureOf(Rectangle grid, Layer layer) {
    return new Datum.Picture(grid.height(), grid.width(), List.of(layer));
  }

  private static List<List<Datum>> cellsOf(Rectangle grid, Context context) {
    List<List<Datum>> rows = new ArrayList<>(grid.height());
    for (int row = 0; row < grid.height(); row++) {
      List<Datum> cells = new ArrayList<>();
      for (int column = 0; column < grid.width(); column++) {
        cells.add(Values.datum(grid.cell(row, column), grid.source().span(), context));
      }
      rows.add(List.copyOf(cells));
    }
    return List.copyOf(rows);
  }

  private static List<List<Boolean>> truthsOf(Rectangle grid, Call call) {
    List<Formula> segments = grid.formulas(call.operation());
    call.context().spend(2L * segments.size());
    List<List<Boolean>> rows = new ArrayList<>(grid.height());
    for (int row = 0; row < grid.height(); row++) {
      List<Formula> line = segments.subList(row * grid.width(), (row + 1) * grid.width());
      rows.add(line.stream().map(Formulas::isTrue).toList());
    }
    return List.copyOf(rows);
  }
}
