package dev.riddle.language.render.text;

import dev.riddle.language.render.layout.Edges;
import dev.riddle.language.render.layout.Edges.Stroke;
import dev.riddle.language.render.layout.Figure;
import java.util.Arrays;

/** The box-drawing characters on the edges of a figure's cells. */
final class Rules {
  private static final int NONE = 0;
  private static final int LIGHT = 1;
  private static final int HEAVY = 2;
  private static final int DASHED = 3;
  private static final String HORIZONTAL = " ─━╍";
  private static final String VERTICAL = " │┃╏";

  /** Indexed by the weights of the arms up, right, down and left, as digits in base 3. */
  private static final String JUNCTIONS =
      " ╴╸╷┐┑╻┒┓╶─╾┌┬┭┎┰┱╺╼━┍┮┯┏┲┳╵┘┙│┤┥╽┧┪└┴┵├┼┽┟╁╅┕┶┷┝┾┿┢╆╈╹┚┛╿┦┩┃┨┫┖┸┹┞╀╃┠╂╉┗┺┻┡╄╇┣╊╋";

  private final boolean lattice;
  private final int[][] across;
  private final int[][] down;
  private final boolean[] rowRuled;
  private final boolean[] columnRuled;

  Rules(Figure figure) {
    int rows = figure.rows();
    int columns = figure.columns();
    Edges borders = figure.borders();
    Edges lines = figure.lines();
    lattice = lines != null;
    across = new int[rows + 1][columns];
    down = new int[rows][columns + 1];
    rowRuled = new boolean[rows + 1];
    columnRuled = new boolean[columns + 1];
    if (borders != null) {
      draw(borders, lattice ? LIGHT : HEAVY);
    }
    if (lines != null) {
      draw(lines, HEAVY);
    } else if (borders == null) {
      frame(figure.headed());
    }
    findRuledLines(lattice || hasPartialLine());
  }

  private void draw(Edges edges, int weight) {
    draw(edges.across(), across, weight);
    draw(edges.down(), down, weight);
  }

  private static void draw(Stroke[][] strokes, int[][] weights, int weight) {
    for (int r = 0; r < strokes.length; r++) {
      for (int c = 0; c < strokes[r].length; c++) {
        if (strokes[r][c] != Stroke.NONE) {
          weights[r][c] = strokes[r][c] == Stroke.DIFFERS ? DASHED : weight;
        }
      }
    }
  }

  private void frame(boolean headed) {
    int heading = headed ? 1 : 0;
    for (int r : new int[] {0, heading, across.length - 1}) {
      Arrays.fill(across[r], LIGHT);
    }
    for (int[] row : down) {
      row[0] = LIGHT;
      row[heading] = LIGHT;
      row[row.length - 1] = LIGHT;
    }
  }

  private boolean hasPartialLine() {
    for (int r = 0; r < rowRuled.length; r++) {
      for (int c = 0; c < columnRuled.length; c++) {
        boolean acrossBreaks =
            c < across[r].length && (across[r][c] == NONE) != (across[r][0] == NONE);
        boolean downBreaks = r < down.length && (down[r][c] == NONE) != (down[0][c] == NONE);
        if (acrossBreaks || downBreaks) {
          return true;
        }
      }
    }
    return false;
  }

  /** Regular boxes close up between their lines; that would distort irregular regions. */
  private void findRuledLines(boolean all) {
    for (int r = 0; r < rowRuled.length; r++) {
      rowRuled[r] = all || across[r][0] != NONE;
    }
    for (int c = 0; c < columnRuled.length; c++) {
      columnRuled[c] = all || down[0][c] != NONE;
    }
  }

  /** Whether the line above a row takes room. */
  boolean isAboveRow(int row) {
    return rowRuled[row];
  }

  boolean isBeforeColumn(int column) {
    return columnRuled[column];
  }

  char horizontal(int row, int column) {
    return HORIZONTAL.charAt(across[row][column]);
  }

  char vertical(int row, int column) {
    return VERTICAL.charAt(down[row][column]);
  }

  /** The character at the top left corner of a cell. */
  char junction(int row, int column) {
    int index = arm(down, row - 1, column);
    index = 3 * index + arm(across, row, column);
    index = 3 * index + arm(down, row, column);
    index = 3 * index + arm(across, row, column - 1);
    return index == 0 && lattice ? '·' : JUNCTIONS.charAt(index);
  }

  private static int arm(int[][] weights, int row, int column) {
    return Math.min(weight(weights, row, column), HEAVY);
  }

  private static int weight(int[][] weights, int row, int column) {
    boolean inside =
        row >= 0 && row < weights.length && column >= 0 && column < weights[row].length;
    return inside ? weights[row][column] : NONE;
  }
}
