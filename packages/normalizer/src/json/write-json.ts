import type { Walk } from '../walk/walk.js';
import { escapeJson } from './escape.js';
import { JsonWriter } from './json-writer.js';
import { Output } from './output.js';
import { textOf } from './text.js';

const CAPACITY_KEPT = 1024 * 1024;

// Making a buffer costs more than filling it. It is taken while in use: a transformer may call in.
let spare: Output | undefined;

/** Returns a promise only if the walk awaits promises and has met one. */
export function writeJson(value: unknown, walk: Walk): string | Promise<string> {
  const output = spare ?? new Output(Infinity, []);
  let isWaiting = false;

  spare = undefined;

  try {
    const writer = new JsonWriter(value, walk, output);
    const stop = writer.write(Infinity);

    if (typeof stop === 'string') return escapeJson(textOf(output), walk.options.escape);

    isWaiting = true;

    return finishLater(stop, writer, value, walk, output);
  } catch (error) {
    abandon(value, walk);

    throw error;
  } finally {
    if (!isWaiting) release(output);
  }
}

async function finishLater(
  first: Promise<unknown>,
  writer: JsonWriter,
  value: unknown,
  walk: Walk,
  output: Output,
): Promise<string> {
  try {
    let stop: ReturnType<JsonWriter['write']> = first;

    while (typeof stop !== 'string') {
      walk.guardPromises(value);
      await stop;
      walk.options.signal?.throwIfAborted();
      stop = writer.write(Infinity);
    }

    return escapeJson(textOf(output), walk.options.escape);
  } catch (error) {
    abandon(value, walk);

    throw error;
  } finally {
    release(output);
  }
}

function abandon(value: unknown, walk: Walk): void {
  if (walk.awaitsPromises) walk.guardPromises(value);

  void walk.abandon();
}

function release(output: Output): void {
  output.clear(CAPACITY_KEPT);
  spare = output;
}
