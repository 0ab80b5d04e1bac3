import { readFile } from 'node:fs/promises';
import { formatOfFile } from '../records/formats.js';
import { pathOf } from '../records/input.js';
import { SourceError, unreadable } from '../source-error.js';

export interface DocumentFile {
  readonly format: 'json' | 'yaml';
  readonly file: string | undefined;
  readonly bytes: Uint8Array;
}

export async function readDocument(path: string | URL): Promise<DocumentFile> {
  const file = pathOf(path);
  const format = formatOfFile(file);

  if (format !== 'json' && format !== 'yaml') {
    const advice = format ? ' Read this one with readRecords.' : '';

    throw new SourceError('unknown_format', `The name must end in .json, .yaml or .yml.${advice}`, {
      file,
    });
  }

  try {
    return { format, file, bytes: await readFile(path) };
  } catch (error) {
    throw unreadable(error, file);
  }
}
