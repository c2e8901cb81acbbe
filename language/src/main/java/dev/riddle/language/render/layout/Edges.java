package dev.riddle.language.render.layout;

import java.util.Arrays;

/** Segments on the edges of R×C cells: across is (R+1)×C, and down is R×(C+1). */
public record Edges(Stroke[][] across, Stroke[][] down) {
  /** How one segment is drawn. */
  public enum Stroke {
    NONE,
    DRAWN,
    /** Drawn here, but not in the solution that it is compared with. */
    DIFFERS
  }

  static Edges none(int rows, int columns) {
    return new Edges(blank(rows + 1, columns), blank(rows, columns + 1));
  }

  private static Stroke[][] blank(int rows, int columns) {
    Stroke[][] strokes = new Stroke[rows][columns];
    for (Stroke[] row : strokes) {
      Arrays.fill(row, Stroke.NONE);
    }
    return strokes;
  }

  void markDifferences(Edges other) {
    markDifferences(across, other.across);
    markDifferences(down, other.down);
  }

  private static void markDifferences(Stroke[][] strokes, Stroke[][] others) {
    for (int r = 0; r < strokes.length; r++) {
      for (int c = 0; c < strokes[r].length; c++) {
        if (strokes[r][c] != Stroke.NONE && others[r][c] == Stroke.NONE) {
          strokes[r][c] = Stroke.DIFFERS;
        }
      }
    }
  }
}
