import type { Rejection } from '../map/rejection.js';
import type { Terminal } from '../terminal.js';
import { Progress } from './progress.js';
import {
  counted,
  groupDigits,
  isInteractive,
  painterFor,
  printable,
  shorten,
  type Paint,
} from './text.js';

const RECORDS_SHOWN = 20;
const FAULTS_SHOWN = 10;
const PATH_LENGTH = 120;

export interface ReporterOptions {
  /** The input's name. */
  readonly file: string;
  readonly totalBytes: number | undefined;
  readonly quiet: boolean;
  /** Whether records go to the screen too, where a progress bar would run into them. */
  readonly sharesScreen: boolean;
}

/** Counts the records, and writes all that goes to standard error about them. */
export class Reporter {
  mapped = 0;
  rejected = 0;
  readonly #terminal: Terminal;
  readonly #options: ReporterOptions;
  readonly #paint: Paint;
  readonly #progress: Progress | undefined;
  readonly #hints = new Set<string>();

  constructor(terminal: Terminal, options: ReporterOptions) {
    this.#terminal = terminal;
    this.#options = options;
    this.#paint = painterFor(terminal);

    if (isInteractive(terminal) && !options.quiet && !options.sharesScreen) {
      this.#progress = new Progress(terminal.stderr, this.#paint, options.totalBytes);
    }
  }

  /** Whether the next rejection will be shown, or only counted. */
  get showsMore(): boolean {
    return this.rejected < RECORDS_SHOWN;
  }

  show({ line, errors: faults }: Rejection): void {
    const place = this.#paint('dim', `${printable(this.#options.file)}:${line}`);

    for (const { path, message, hint } of faults.slice(0, FAULTS_SHOWN)) {
      const subject = path && ` ${this.#paint('red', printable(shorten(path, PATH_LENGTH)))}`;

      this.#print(`${place}${subject}: ${printable(message)}`);
      if (hint !== undefined) this.#hint(hint);
    }

    if (faults.length > FAULTS_SHOWN) {
      this.#print(`${place}: …and ${counted(faults.length - FAULTS_SHOWN, 'more fault')}.`);
    }
  }

  advance(bytesRead: number): void {
    this.#progress?.update(bytesRead, this.mapped + this.rejected);
  }

  clearProgress(): void {
    this.#progress?.clear();
  }

  summarise(notes: readonly string[], rejectsFile: string | undefined): void {
    const { mapped, rejected } = this;

    if (rejected > RECORDS_SHOWN) {
      this.#print(`…and ${counted(rejected - RECORDS_SHOWN, 'more rejected record')}.`);
    }

    if (this.#options.quiet) return;

    const good = this.#paint('green', `${groupDigits(mapped)} mapped`);
    const bad = this.#paint(rejected > 0 ? 'red' : 'dim', `${groupDigits(rejected)} rejected`);
    const where =
      rejected > 0 && rejectsFile !== undefined ? ` (saved in ${printable(rejectsFile)})` : '';

    this.#print(`${counted(mapped + rejected, 'record')} read: ${good}, ${bad}${where}.`);

    this.warn(notes);
  }

  /** Prints even when quiet. */
  warn(warnings: readonly string[]): void {
    for (const warning of warnings) this.#print(this.#paint('yellow', printable(warning)));
  }

  #hint(hint: string): void {
    if (!this.#hints.has(hint)) this.#print(`  ${this.#paint('cyan', 'hint:')} ${printable(hint)}`);

    this.#hints.add(hint);
  }

  #print(line: string): void {
    this.clearProgress();
    this.#terminal.stderr.write(`${line}\n`);
  }
}
