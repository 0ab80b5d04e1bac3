import type { Walk } from '../walk/walk.js';
import { escapeJson } from './escape.js';
import { JsonWriter } from './json-writer.js';
import { Output } from './output.js';
import { textOf } from './text.js';

const CAPACITY_KEPT = 1024 * 1024;

// Making a buffer costs more than filling it. It is taken while in use: a transformer may call in.
let spare: Output | undefined;

export function writeJson(value: unknown, walk: Walk): string {
  const output = spare ?? new Output(Infinity, []);
  spare = undefined;

  try {
    // Outside a stream nothing is waited for, so this goes on to the end.
    void new JsonWriter(value, walk, output).write(Infinity);

    return escapeJson(textOf(output), walk.options.escape);
  } catch (error) {
    void walk.abandon();

    throw error;
  } finally {
    output.clear(CAPACITY_KEPT);
    spare = output;
  }
}
