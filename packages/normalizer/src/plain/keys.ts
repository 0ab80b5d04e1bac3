// Rows repeat their keys. Copying a key's bytes four at a time is faster than escaping it again, and
// V8 internalizes keys, so comparing one with the last in its place compares two addresses.
import { MAX_LEVELS } from '../codegen/handover.js';
import type { Output } from '../json/output.js';
import { putString } from '../json/strings.js';

const COLON = 0x3a;

const SLOTS_PER_LEVEL = 32;
const SLOTS = (MAX_LEVELS + 1) * SLOTS_PER_LEVEL;
const WORDS_PER_SLOT = 8;

// By slot: the latest key, and once it has come twice in a row, its bytes. All walks share them.
const keys = new Array<string>(SLOTS).fill('');
const lengths = new Uint8Array(SLOTS);
const words = new Int32Array(SLOTS * WORDS_PER_SLOT);

/** Writes a key and its colon. The caller has checked that there is room. */
export function putKey(bytes: Uint8Array, start: number, key: string): number {
  const end = putString(bytes, start, key);

  bytes[end] = COLON;

  return end + 1;
}

/** Like `putKey`, for the key at a position in its object. It may write three bytes past its end. */
export function putUsualKey(
  { bytes, view }: Output,
  start: number,
  key: string,
  level: number,
  position: number,
): number {
  const slot = level * SLOTS_PER_LEVEL + (position % SLOTS_PER_LEVEL);
  const length = keys[slot] === key ? (lengths[slot] as number) : 0;

  if (length === 0) return remember(view, start, putKey(bytes, start, key), key, slot);

  for (let offset = 0; offset < length; offset += 4) {
    view.setInt32(start + offset, words[slot * WORDS_PER_SLOT + (offset >> 2)] as number, true);
  }

  return start + length;
}

/** Notes the key that was written from `start` to `end`, and returns `end`. */
function remember(view: DataView, start: number, end: number, key: string, slot: number): number {
  const length = end - start;

  if (length > WORDS_PER_SLOT * 4) return end;

  if (keys[slot] === key) {
    for (let offset = 0; offset < length; offset += 4) {
      words[slot * WORDS_PER_SLOT + (offset >> 2)] = view.getInt32(start + offset, true);
    }

    lengths[slot] = length;
  } else {
    keys[slot] = key;
    lengths[slot] = 0;
  }

  return end;
}
