package dev.riddle.language.render.layout;

import dev.riddle.language.model.Datum;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Picks the colors of one {@code shade} layer. */
final class Shading {
  /** The first colors of every palette. */
  private static final List<String> NAMES =
      List.of(
          "red", "blue", "green", "yellow", "purple", "cyan", "orange", "pink", "indigo", "teal",
          "lime", "gray");

  /** Integers wrap around at this many colors. */
  private static final BigInteger COLORS = BigInteger.valueOf(1 << 16);

  private final List<String> words;

  /** Whether every value is the name of a color: {@code Green} drawn blue would mislead. */
  private final boolean literal;

  Shading(List<List<Datum>> values) {
    Set<String> found = new TreeSet<>();
    boolean allNamed = true;
    for (List<Datum> row : values) {
      for (Datum value : row) {
        if (value instanceof Datum.Text) {
          found.add(value.text());
        }
        allNamed &=
            value instanceof Datum.Bool || value instanceof Datum.Blank || named(value) >= 0;
      }
    }
    this.words = List.copyOf(found);
    this.literal = allNamed;
  }

  private static int named(Datum value) {
    return NAMES.indexOf(value.text().toLowerCase(Locale.ROOT));
  }

  Cell.@Nullable Shade of(Datum value) {
    if (value instanceof Datum.Bool bool) {
      return bool.value() ? Cell.Shade.INK : null;
    }
    return value instanceof Datum.Blank
        ? null
        : new Cell.Shade(color(value), Glyphs.printable(value.text()));
  }

  private int color(Datum value) {
    if (literal) {
      return named(value);
    }
    if (value instanceof Datum.Int integer) {
      return integer.value().mod(COLORS).intValue();
    }
    if (value instanceof Datum.Member member) {
      return member.position();
    }
    return Math.max(0, Collections.binarySearch(words, value.text()));
  }
}
