import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { Failure } from '../failure.js';
import type { MapOptions } from '../map/options.js';
import { statIfThere } from './file-destination.js';
import type { OutputFormat } from './record-writer.js';

const EXTENSIONS = new Map<string, OutputFormat>([
  ['', 'json'],
  ['.json', 'json'],
  ['.ndjson', 'ndjson'],
  ['.jsonl', 'ndjson'],
  ['.csv', 'csv'],
]);

/** What is written where. */
export interface OutputPlan {
  readonly format: OutputFormat;
  /** Absent for standard output. */
  readonly output: string | undefined;
  readonly rejects: string | undefined;
  /** Whether the rejects file wasn't asked for, and is kept only if it gets a record. */
  readonly rejectsIfAny: boolean;
}

export async function planOutput(input: string, options: MapOptions): Promise<OutputPlan> {
  const { mapping, rejects } = options;
  const output = options.output === '-' ? undefined : options.output;
  const format = options.format ?? formatOf(output ?? '');

  if (rejects === '-') throw new Failure('--rejects needs the name of a file.');

  await refuseOverwrite('--output', output, 'the mapping file', mapping);
  await refuseOverwrite('--rejects', rejects, 'the mapping file', mapping);
  await refuseOverwrite('--rejects', rejects, 'the input', input);
  await refuseOverwrite('--rejects', rejects, 'the output', output);

  // Once the input is replaced, a rejected record would be left nowhere.
  if (rejects === undefined && output !== undefined && (await isSameFile(output, input))) {
    return { format, output, rejects: freeRejectsPath(output), rejectsIfAny: true };
  }

  return { format, output, rejects, rejectsIfAny: false };
}

function formatOf(path: string): OutputFormat {
  const format = EXTENSIONS.get(extname(path).toLowerCase());
  if (format) return format;

  throw new Failure(
    `${path} doesn't end in .json, .ndjson or .csv. Name the format with --format.`,
  );
}

async function refuseOverwrite(
  flag: string,
  path: string | undefined,
  role: string,
  other: string | undefined,
): Promise<void> {
  if (await isSameFile(path, other)) throw new Failure(`${flag} would overwrite ${role}.`);
}

async function isSameFile(first: string | undefined, second: string | undefined): Promise<boolean> {
  if (first === undefined || second === undefined) return false;

  const [one, other] = await Promise.all([statIfThere(first), statIfThere(second)]);
  if (!one || !other) return resolve(first) === resolve(second);

  return one.isFile() && one.dev === other.dev && one.ino === other.ino;
}

function freeRejectsPath(output: string): string {
  let path = `${output}.rejects.ndjson`;

  for (let copy = 2; existsSync(path); copy++) path = `${output}.rejects-${copy}.ndjson`;

  return path;
}
