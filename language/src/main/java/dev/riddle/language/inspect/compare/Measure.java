package dev.riddle.language.inspect.compare;

import dev.riddle.language.render.data.ModelJson;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** A quantity in which rows are compared. */
enum Measure {
  VARIABLES,
  CLAUSES,
  DECISIONS,
  CONFLICTS,
  TIME;

  String title() {
    return ModelJson.word(this);
  }

  /** Time is in microseconds. */
  OptionalLong of(Row row) {
    Alternative.Sizes sizes = row.sizes();
    Effort effort = row.effort();
    Long value =
        switch (this) {
          case VARIABLES -> sizes == null ? null : sizes.part().variables();
          case CLAUSES -> sizes == null ? null : sizes.part().clauses();
          case DECISIONS, CONFLICTS -> effort == null ? null : effort.counts().get(title());
          case TIME -> effort == null ? null : effort.time().toNanos() / 1000;
        };
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  /** The figure with its unit; of a run that was given up, as a lower bound. */
  String textOf(Row row) {
    if (of(row).isEmpty()) {
      return "";
    }
    long value = of(row).getAsLong();
    String bound = row.timedOut() && compareTo(DECISIONS) >= 0 ? "> " : "";
    if (this != TIME) {
      return bound + String.format(Locale.ROOT, "%,d", value);
    }
    return bound
        + (value < 1_000_000
            ? String.format(Locale.ROOT, "%.1f ms", value / 1e3)
            : String.format(Locale.ROOT, "%.2f s", value / 1e6));
  }

  /** The length of the row's bar, where the longest has {@code full}. Only 0 has no bar. */
  int bar(Row row, List<Row> rows, int full) {
    long most = rows.stream().mapToLong(other -> of(other).orElse(0)).max().orElse(0);
    return most == 0 ? 0 : (int) Math.ceil((double) full * of(row).orElse(0) / most);
  }

  /** The two that set rows apart: heuristics have the same clauses. */
  static List<Measure> chartedFor(List<Row> rows) {
    return List.of(rows.get(0).alternative() == null ? DECISIONS : CLAUSES, TIME);
  }
}
