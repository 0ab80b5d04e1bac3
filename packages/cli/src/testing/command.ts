import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { run } from '../program.js';
import type { Terminal } from '../terminal.js';

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Makes a new folder the working directory until the test ends. */
export function enterFolder(files: Files = {}): void {
  const before = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));

  process.chdir(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(name, content);

  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
}

/** Every file of the working directory, hidden ones too. */
export function folderContent(): Record<string, string> {
  return Object.fromEntries(readdirSync('.').map((name) => [name, readFileSync(name, 'utf8')]));
}

export class Screen extends Writable {
  text = '';

  constructor(
    readonly isTTY = false,
    readonly columns = 80,
  ) {
    super();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.text += chunk.toString();
    done();
  }
}

/** Splits a command line as a shell would, knowing only single quotes. */
export function words(line: string): string[] {
  return Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
}

/** Runs the command in this process. */
export async function mapwright(line: string, terminal: Partial<Terminal> = {}): Promise<Outcome> {
  const {
    stdout = new Screen(),
    stderr = new Screen(),
    stdin = Readable.from([]),
    env = {},
  } = terminal;
  const status = await run(words(line), { stdin, stdout, stderr, env });
  const textOf = (stream: Writable) => (stream instanceof Screen ? stream.text : '');

  return { status, stdout: textOf(stdout), stderr: textOf(stderr) };
}

/** Runs it in a new folder that holds the files. */
export function mapwrightIn(
  files: Files,
  line: string,
  terminal?: Partial<Terminal>,
): Promise<Outcome> {
  enterFolder(files);

  return mapwright(line, terminal);
}

export function parseLines(text: string | undefined): unknown[] {
  return (text ?? '')
    .split('\n')
    .flatMap((line) => (line === '' ? [] : [JSON.parse(line) as unknown]));
}
