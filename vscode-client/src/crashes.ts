const WINDOW_MS = 3 * 60_000;
const MOST_RESTARTS = 4;

/** Decides whether a server that has crashed is worth starting again. */
export class CrashHistory {
  private times: number[] = [];

  /** Records a crash, and tells whether to restart: a server that keeps crashing is left stopped. */
  shouldRestart(now: number): boolean {
    this.times = [...this.times.filter((time) => now - time < WINDOW_MS), now];
    return this.times.length <= MOST_RESTARTS;
  }
}
