package dev.riddle.language.render.svg;

import java.util.List;

/** Colors for shaded cells. They are drawn half transparent, so that they suit any background. */
final class Palette {
  static final String OPACITY = "0.45";

  /** In the order of the names that {@code Shading} knows. */
  private static final List<String> FIRST =
      List.of(
          "#ef4444", "#3b82f6", "#22c55e", "#facc15", "#a855f7", "#06b6d4", "#f97316", "#ec4899",
          "#4f46e5", "#0f766e", "#84cc16", "#78716c");

  /** Steps of this angle keep any number of hues apart. */
  private static final double GOLDEN_ANGLE = 137.508;

  private Palette() {}

  static String color(int number) {
    if (number < FIRST.size()) {
      return FIRST.get(number);
    }
    long hue = Math.round(number * GOLDEN_ANGLE) % 360;
    return "hsl(" + hue + ",70%," + (40 + 12 * (number % 3)) + "%)";
  }
}
