/** How long a run may hold up a newer request before it is told to give up. */
const PATIENCE_MS = 300;

/**
 * Runs a task on request, one run at a time, and folds the requests that arrive meanwhile into one more run. A quick run
 * is left to finish, so that results keep coming while a slider is dragged; a slow one is aborted.
 */
export class Latest {
  private running: { controller: AbortController; since: number } | undefined;
  private again = false;
  private timer: NodeJS.Timeout | undefined;

  /** @param task must not reject */
  constructor(private readonly task: (signal: AbortSignal) => Promise<void>) {}

  /** @param supersede whether the outcome of a run under way is no longer wanted */
  request(supersede: boolean): void {
    if (!this.running) {
      void this.run();
      return;
    }
    this.again = true;
    const { controller, since } = this.running;
    if (supersede) {
      this.timer ??= setTimeout(
        () => {
          controller.abort();
        },
        Math.max(0, since + PATIENCE_MS - Date.now()),
      );
    }
  }

  /** Aborts the run under way and drops the one that waits. */
  abandon(): void {
    this.again = false;
    this.running?.controller.abort();
  }

  private async run(): Promise<void> {
    this.running = { controller: new AbortController(), since: Date.now() };
    await this.task(this.running.controller.signal);
    clearTimeout(this.timer);
    this.running = this.timer = undefined;
    if (this.again) {
      this.again = false;
      await this.run();
    }
  }
}
