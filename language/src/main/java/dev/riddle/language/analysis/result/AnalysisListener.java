package dev.riddle.language.analysis.result;

/** Hears of results while an analysis runs, on the thread that runs it. */
public interface AnalysisListener {
  AnalysisListener SILENT = new AnalysisListener() {};

  /** A solution; with an objective, one that is proved optimal. Returns whether to go on. */
  default boolean solution(Solution solution) {
    return true;
  }

  /** A better solution on the way to the optimum. */
  default void improved(Optimum optimum) {}

  /** The next step of a deduction. */
  default void step(Step step) {}

  /** May be called very often, so whoever displays it picks the pace. */
  default void progress(Progress progress) {}
}
