package dev.riddle.solver.cdcl;

import dev.riddle.solver.engine.SearchOptions;

/** Says when to undo the decisions, so that they can be made again with what has been learned. */
interface RestartPolicy {
  /** Told of each conflict, with the glue of its learned clause. */
  void onConflict(int glue);

  boolean isDue();

  void onRestart();

  static RestartPolicy of(SearchOptions.Restarts choice, Pace pace) {
    return switch (choice) {
      case LUBY -> IntervalRestarts.luby(pace.conflicts(100));
      case GEOMETRIC -> IntervalRestarts.geometric(pace.conflicts(100));
      case GLUCOSE -> new GlueRestarts(pace.conflicts(50));
      case NONE -> IntervalRestarts.geometric(Long.MAX_VALUE);
    };
  }
}
