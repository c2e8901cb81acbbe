package dev.riddle.language.analysis;

import dev.riddle.language.analysis.result.AnalysisListener;
import dev.riddle.language.analysis.result.Progress;
import dev.riddle.solver.query.Meter;

/** Turns a query's progress into the listener's. */
final class Meters {
  private Meters() {}

  static Meter of(AnalysisListener listener, String activity) {
    listener.progress(new Progress(activity, 0, 0));
    return (done, total) -> listener.progress(new Progress(activity, done, total));
  }
}
