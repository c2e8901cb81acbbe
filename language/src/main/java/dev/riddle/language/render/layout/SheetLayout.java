package dev.riddle.language.render.layout;

import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Decides for each value whether it is a phrase or a drawing, and what it is called. */
final class SheetLayout {
  private static final int LONGEST_QUOTED_EXPRESSION = 40;

  private final List<Sheet.Item> items = new ArrayList<>();

  Sheet sheet() {
    return new Sheet(items);
  }

  void addLogicGrids(
      GroundModel model, IntFunction<Datum> values, @Nullable IntFunction<Datum> others) {
    for (LogicGrid puzzle : model.logicGrids()) {
      Figure other = others == null ? null : TableLayout.of(puzzle, others);
      addDrawing("", TableLayout.of(puzzle, values), other);
    }
  }

  /** Adds the unknowns that are neither aux nor in the table of a logic grid. */
  void addDeclarations(
      GroundModel model, IntFunction<Datum> values, @Nullable IntFunction<Datum> others) {
    BitSet tabled = new BitSet();
    for (LogicGrid puzzle : model.logicGrids()) {
      for (LogicGrid.Category category : puzzle.categories()) {
        category.items().forEach(item -> tabled.set(item.id()));
      }
    }
    for (Declaration declaration : model.declarations()) {
      boolean inTable = declaration.indexSets().isEmpty() && tabled.get(declaration.firstId());
      if (!declaration.aux() && !inTable) {
        Datum other = others == null ? null : Values.of(declaration, others);
        addNamed(declaration.name(), Values.of(declaration, values), other);
      }
    }
  }

  void addNamed(String name, Datum value, @Nullable Datum other) {
    add(name, name.isEmpty() ? "" : name + " = ", value, other);
  }

  void addShow(Instance show, Datum value, @Nullable Datum other) {
    String label = show.statement().label();
    String name = label != null ? label : expression(show.statement(), value);
    String title = (name + " " + show.bindingsText()).strip();
    if (label == null) {
      addNamed(title, value, other);
    } else if (title.isEmpty()) {
      add("", "", value, other);
    } else {
      boolean punctuated = "?:=？：".indexOf(title.charAt(title.length() - 1)) >= 0;
      add(title, title + (punctuated ? " " : ": "), value, other);
    }
  }

  /** A short expression names its own value, unless the value speaks for itself. */
  private static String expression(Statement show, Datum value) {
    String text = StatementText.body(show);
    boolean unwieldy = text.length() > LONGEST_QUOTED_EXPRESSION;
    boolean evident =
        value instanceof Datum.Picture || text.startsWith("\"") || text.startsWith("[");
    return unwieldy || evident ? "" : text;
  }

  private void add(String caption, String lead, Datum value, @Nullable Datum other) {
    Figure figure = TableLayout.of(value);
    if (figure != null) {
      addDrawing(caption, figure, other == null ? null : TableLayout.of(other));
    } else if (value instanceof Datum.Listing list && holdsFigures(list)) {
      for (int i = 0; i < list.items().size(); i++) {
        String part = caption + "[" + Values.indexName(list, i) + "]";
        addNamed(part, list.items().get(i), PhraseLayout.counterpart(other, i));
      }
    } else {
      items.add(PhraseLayout.of(lead, value, other));
    }
  }

  private void addDrawing(String caption, Figure figure, @Nullable Figure other) {
    if (other != null) {
      figure.markDifferences(other);
    }
    items.add(new Sheet.Drawing(Glyphs.printable(caption), figure));
  }

  private static boolean holdsFigures(Datum.Listing list) {
    for (Datum item : list.items()) {
      if (TableLayout.of(item) != null
          || (item instanceof Datum.Listing inner && holdsFigures(inner))) {
        return true;
      }
    }
    return false;
  }
}
