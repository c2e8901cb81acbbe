package dev.riddle.language.render.layout;

import org.jspecify.annotations.Nullable;

/**
 * One cell of a figure.
 *
 * @param differs whether the solution it is compared with has something else here
 */
public record Cell(String text, @Nullable Shade shade, boolean differs) {
  /** The text of a true value. */
  public static final String DOT = "●";

  static final Cell EMPTY = new Cell("", null, false);

  /**
   * A cell's filling.
   *
   * @param color from 0, and the same for the same value in every solution
   * @param name the value that it stands for
   */
  public record Shade(int color, String name) {
    static final Shade INK = new Shade(-1, "");

    /** Whether it is the filling of a true value, which has the color of text. */
    public boolean isInk() {
      return color < 0;
    }
  }

  boolean looksLike(Cell other) {
    boolean sameShade =
        (shade == null || other.shade == null)
            ? (shade == null && other.shade == null)
            : shade.name.equals(other.shade.name);
    return sameShade && text.equals(other.text);
  }
}
