import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { readRecords, SourceError } from '@mapwright/sources';
import type { ReadRecordsOptions, RecordEntry } from '@mapwright/sources';
import { onTestFinished } from 'vitest';

export type Content = string | Uint8Array;

export function streamOf(content: Content, chunkSize = 65_536): Readable {
  const bytes = Buffer.from(content);
  const starts = Array.from(
    { length: Math.ceil(bytes.length / chunkSize) },
    (_, index) => index * chunkSize,
  );

  return Readable.from(starts.map((start) => bytes.subarray(start, start + chunkSize)));
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];

  for await (const item of items) all.push(item);

  return all;
}

export function entriesOf(
  content: Content,
  options?: ReadRecordsOptions,
  chunkSize?: number,
): Promise<RecordEntry[]> {
  return collect(readRecords(streamOf(content, chunkSize), options));
}

/** The records, with the code of its error in place of each that has one. */
export async function recordsOf(
  content: Content,
  options?: ReadRecordsOptions,
  chunkSize?: number,
): Promise<unknown[]> {
  const entries = await entriesOf(content, options, chunkSize);

  return entries.map(({ record, error }) => error?.code ?? record);
}

export async function faultOf(action: () => unknown): Promise<SourceError> {
  try {
    await action();
  } catch (error) {
    if (error instanceof SourceError) return error;

    throw error;
  }

  throw new Error('Expected a SourceError.');
}

export async function saveFile(name: string, content: Content): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'mapwright-'));

  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), content);

  return join(folder, name);
}

export function utf16(text: string, order: 'le' | 'be' = 'le'): Buffer {
  const bytes = Buffer.from(text, 'utf16le');

  return order === 'le' ? bytes : bytes.swap16();
}
