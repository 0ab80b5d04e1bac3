import { NormalizationError } from '@mapwright/normalizer';
import type { Rejection } from '../map/rejection.js';
import { toJson } from './json-writer.js';
import { TextBuffer } from './text-buffer.js';

/** Writes each rejected record whole, with its faults, as NDJSON. */
export class RejectsWriter extends TextBuffer {
  add(rejection: Rejection): void {
    this.append(`${lenientJson(rejection)}\n`);
  }
}

/** The record may have been rejected for the very reason that JSON can't hold it, as with YAML's `.inf`. */
function lenientJson(value: unknown): string {
  try {
    return toJson(value);
  } catch (error) {
    if (!(error instanceof NormalizationError)) throw error;

    return JSON.stringify(value, (_key, item: unknown) =>
      typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item))
        ? String(item)
        : item,
    );
  }
}
