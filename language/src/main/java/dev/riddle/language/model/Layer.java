package dev.riddle.language.model;

import java.util.List;

/** One layer of a picture. Each grid is a list of rows. */
public sealed interface Layer {
  /** Each value as text in its cell. */
  record Values(List<List<Datum>> cells) implements Layer {}

  /** True cells filled, and a color for each other value. */
  record Shade(List<List<Datum>> cells) implements Layer {}

  /** A thick line between cells whose values differ. */
  record Borders(List<List<Datum>> cells) implements Layer {}

  /** Segments on the cell edges: for R×C cells, across is (R+1)×C and down is R×(C+1). */
  record Lines(List<List<Boolean>> across, List<List<Boolean>> down) implements Layer {}
}
