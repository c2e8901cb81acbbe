package dev.riddle.solver.cdcl;

/**
 * Restarts when recent learned clauses are worse than usual (Audemard and Simon, 2012), judged by
 * moving averages of their glue (Biere and Fröhlich, 2015).
 */
final class GlueRestarts implements RestartPolicy {
  private static final int RECENT_WINDOW = 33;
  private static final int USUAL_WINDOW = 100_000;
  private static final double MARGIN = 1.1;

  private final long leastInterval;
  private double recent;
  private double usual;
  private long conflicts;
  private long lastRestart;

  GlueRestarts(long leastInterval) {
    this.leastInterval = leastInterval;
  }

  @Override
  public void onConflict(int glue) {
    conflicts++;
    recent += (glue - recent) / Math.min(conflicts, RECENT_WINDOW);
    usual += (glue - usual) / Math.min(conflicts, USUAL_WINDOW);
  }

  @Override
  public boolean isDue() {
    return conflicts - lastRestart >= leastInterval && recent > MARGIN * usual;
  }

  @Override
  public void onRestart() {
    lastRestart = conflicts;
  }
}
