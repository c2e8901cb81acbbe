const MOST_RESTARTS = 4;
const WINDOW_MS = 3 * 60_000;

/** Restarts a crashed server, unless it keeps crashing. */
export class CrashPolicy {
  private crashes: number[] = [];

  shouldRestart(now: number): boolean {
    this.crashes = [...this.crashes.filter((time) => now - time < WINDOW_MS), now];
    return this.crashes.length <= MOST_RESTARTS;
  }
}
