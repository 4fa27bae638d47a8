// Fewer files are done before a count could be read.
const FEWEST_FILES = 20;
const REDRAW_MILLISECONDS = 100;

/** A count of files on one line of standard error, if that is a terminal. */
export class Progress {
  private readonly total: number;
  private readonly wanted: boolean;
  private done = 0;
  private shown = "";
  private nextDraw = 0;

  constructor(total: number) {
    this.total = total;
    this.wanted = total >= FEWEST_FILES && process.stderr.isTTY;
  }

  advance(): void {
    this.done++;
    if (!this.wanted || performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.shown = `${this.done} of ${this.total} files`;
    process.stderr.write(`${this.shown}\r`);
  }

  /** To be called before anything else is written to the terminal. Spaces work where escape sequences do not. */
  clear(): void {
    if (this.shown !== "") process.stderr.write(`${" ".repeat(this.shown.length)}\r`);
    this.shown = "";
  }
}
