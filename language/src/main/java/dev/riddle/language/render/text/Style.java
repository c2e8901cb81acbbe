package dev.riddle.language.render.text;

import dev.riddle.language.render.layout.Cell;
import java.util.List;

/** Whether terminal text carries color. No meaning rests on color alone. */
public enum Style {
  PLAIN,
  COLOR;

  /** Light backgrounds for black text, in the order of the names that {@code Shading} knows. */
  private static final int[] BACKGROUNDS = {
    217, 153, 157, 229, 183, 159, 223, 218, 147, 116, 191, 252
  };

  public String bold(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String good(String text) {
    return paint("1;32", text);
  }

  public String bad(String text) {
    return paint("1;31", text);
  }

  public String notable(String text) {
    return paint("1;33", text);
  }

  String inverse(String text) {
    return paint("7", text);
  }

  String onColor(int color, String text) {
    return paint("38;5;16;48;5;" + BACKGROUNDS[color % BACKGROUNDS.length], text);
  }

  /** Whether each of these colors, given as numbers, looks different from the others. */
  boolean tellsApart(List<Cell.Shade> shades) {
    long different =
        shades.stream().mapToInt(s -> s.color() % BACKGROUNDS.length).distinct().count();
    return this == COLOR && different == shades.size();
  }

  private String paint(String code, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
