import type { OutputStream } from '../terminal.js';
import { counted, type Paint } from './text.js';

const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** One line of a terminal that shows how far the reading has come. */
export class Progress {
  readonly #stream: OutputStream;
  readonly #paint: Paint;
  /** Unknown for a pipe. */
  readonly #totalBytes: number | undefined;
  #drawnAt: number | undefined;

  constructor(stream: OutputStream, paint: Paint, totalBytes: number | undefined) {
    this.#stream = stream;
    this.#paint = paint;
    this.#totalBytes = totalBytes;
  }

  update(bytes: number, records: number): void {
    const now = performance.now();
    if (this.#drawnAt !== undefined && now - this.#drawnAt < REDRAW_MILLISECONDS) return;

    this.#drawnAt = now;
    this.#stream.write(ERASE_LINE + this.#line(bytes, counted(records, 'record')));
  }

  clear(): void {
    if (this.#drawnAt !== undefined) this.#stream.write(ERASE_LINE);

    this.#drawnAt = undefined;
  }

  #line(bytes: number, records: string): string {
    if (!this.#totalBytes) return `${(bytes / 1e6).toFixed(1)} MB  ${records}`;

    const share = Math.min(bytes / this.#totalBytes, 1);
    const figures = ` ${String(Math.floor(share * 100)).padStart(3)}%  ${records}`;

    // A line that wraps can't be erased.
    const room = (this.#stream.columns || 80) - figures.length - 1;
    const width = Math.max(Math.min(BAR_WIDTH, room), 0);
    const filled = Math.floor(share * width);

    return (
      this.#paint('cyan', '█'.repeat(filled)) +
      this.#paint('dim', '░'.repeat(width - filled)) +
      figures
    );
  }
}
