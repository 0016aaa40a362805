const WIDTH = 30;
const REDRAW_MS = 200;

/** On standard error, if that is a terminal and the work is long enough to wait for. */
export class ProgressBar {
  private readonly started = performance.now();
  private drawn = this.started;

  readonly update = (done: number, total: number): void => {
    const now = performance.now();
    if (!process.stderr.isTTY || now - this.drawn < REDRAW_MS) return;
    this.drawn = now;
    const bar = '█'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '░');
    const seconds = Math.ceil(((now - this.started) * (total - done)) / Math.max(done, 1) / 1000);
    const left = seconds > 90 ? `${Math.round(seconds / 60)} min` : `${seconds} s`;
    process.stderr.write(`\r${bar} ${Math.floor((100 * done) / total)}%, ${left} left\x1b[K`);
  };

  clear(): void {
    if (this.drawn > this.started) process.stderr.write('\r\x1b[K');
  }
}
