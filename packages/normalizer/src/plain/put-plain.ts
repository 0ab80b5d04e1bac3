// The plain writer: recursive functions for data that has no layout to generate code from. Like
// generated code, they write only the usual values, and hand their place to the closures at any other.
import {
  DECLINED,
  leaveList,
  leaveProperties,
  MARGIN,
  MAX_LEVELS,
  STOPPED,
} from '../codegen/handover.js';
import { putDate } from '../json/dates.js';
import { bigintJson } from '../json/leaves.js';
import { putFloat, putNumber } from '../json/numbers.js';
import type { Output } from '../json/output.js';
import { MAX_BYTES_PER_CHARACTER, putAscii, putString } from '../json/strings.js';
import { timeOf } from '../values/kinds.js';
import type { Branch } from '../walk/branch.js';
import type { Walk } from '../walk/walk.js';
import { putUsualKey } from './keys.js';
import type { PlainPlan } from './plain-plan.js';
import { isDataAlone, noteLastKey } from './protocols.js';

const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

// Four letters each, as little-endian integers.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALS = 0x736c6166;
const E = 0x65;

/** An array or an object that the plain writer is inside, which has no branch in the walk. */
interface Holder {
  readonly source: object;
  readonly outer: Holder | undefined;
}

/**
 * Writes a value at a position that is `MARGIN` or more from the end, going at most so many levels
 * down. Returns the position after it, `STOPPED` if it is partly written, or `DECLINED`.
 */
export function putPlain(
  value: unknown,
  plain: PlainPlan,
  output: Output,
  at: number,
  walk: Walk,
  levels: number,
  holder?: Holder,
): number {
  const { untouched } = plain;

  if (typeof value === 'string') {
    const fits = at + value.length * MAX_BYTES_PER_CHARACTER < output.bytes.length - MARGIN;

    return untouched.string && fits ? putString(output.bytes, at, value, output.asides) : DECLINED;
  }

  if (typeof value === 'number') {
    if (!(Number.isInteger(value) ? untouched.int : untouched.number && Number.isFinite(value))) {
      return DECLINED;
    }

    return plain.plan.isFloat && walk.options.preserveZeroFraction === true
      ? putFloat(output.bytes, at, value)
      : putNumber(output.bytes, at, value);
  }

  if (typeof value === 'boolean')
    return untouched.boolean ? putBoolean(output, at, value) : DECLINED;
  if (value === null) return untouched.null ? putNull(output, at) : DECLINED;
  if (typeof value === 'object') return putObject(value, plain, output, at, walk, levels, holder);

  return typeof value === 'bigint' && untouched.bigint
    ? putBigint(output, at, value, walk)
    : DECLINED;
}

/** The position past which no member is started: the buffer is full, or a stream has its chunk. */
export function limitOf({ bytes, pauseAt }: Output): number {
  return Math.min(bytes.length - MARGIN, pauseAt);
}

function putBoolean({ bytes, view }: Output, at: number, value: boolean): number {
  view.setInt32(at, value ? TRUE : FALS, true);

  if (value) return at + 4;

  bytes[at + 4] = E;

  return at + 5;
}

function putNull({ view }: Output, at: number): number {
  view.setInt32(at, NULL, true);

  return at + 4;
}

function putBigint({ bytes }: Output, at: number, value: bigint, walk: Walk): number {
  const json = bigintJson(value, walk.options);

  return at + json.length < bytes.length - MARGIN ? putAscii(bytes, at, json) : DECLINED;
}

function putObject(
  value: object,
  plain: PlainPlan,
  output: Output,
  at: number,
  walk: Walk,
  levels: number,
  outer: Holder | undefined,
): number {
  // The closures report a cycle, and a nest that is too deep.
  if (levels <= 0 || isAncestor(value, outer, walk)) return DECLINED;

  if (Array.isArray(value)) {
    const item = isBareArray(value) ? plain.items : null;

    return item ? putItems(value, item, output, at, walk, levels, outer) : DECLINED;
  }

  const prototype = Object.getPrototypeOf(value) as object | null;

  if (prototype === Object.prototype || prototype === null) {
    const property = isDataAlone(value, levels) ? plain.properties : null;

    return property ? putProperties(value, property, output, at, walk, levels, outer) : DECLINED;
  }

  if (prototype === Date.prototype) {
    const time = (value as Date).toJSON === Date.prototype.toJSON ? timeOf(value) : NaN;

    return plain.untouched.date && !Number.isNaN(time) ? putDate(output.bytes, at, time) : DECLINED;
  }

  const writer = plain.writerFor(value, prototype);

  return writer ? writer(value, output, at, walk, levels) : DECLINED;
}

/** Apart from `kindOf`, so that V8's inline caches here see only arrays. */
function isBareArray(array: unknown[] & { readonly toJSON?: unknown }): boolean {
  return (
    array.toJSON === undefined &&
    typeof array[Symbol.iterator] === 'function' &&
    Object.getPrototypeOf(array) === Array.prototype
  );
}

function isAncestor(value: object, innermost: Holder | undefined, { branches }: Walk): boolean {
  for (let holder = innermost; holder !== undefined; holder = holder.outer) {
    if (holder.source === value) return true;
  }

  // Looking at every branch would take quadratic time. `Walk.open` finds a cycle that starts deeper.
  for (let index = Math.min(branches.length, MAX_LEVELS) - 1; index >= 0; index--) {
    if ((branches[index] as Branch).source === value) return true;
  }

  return false;
}

function putItems(
  items: unknown[],
  plain: PlainPlan,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
  outer: Holder | undefined,
): number {
  const { bytes } = output;
  const limit = limitOf(output);
  const holder: Holder = { source: items, outer };
  let at = start;

  bytes[at++] = OPEN_LIST;

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    let end = DECLINED;

    if (at < limit) {
      bytes[at] = COMMA;
      end = putPlain(item, plain, output, index > 0 ? at + 1 : at, walk, levels - 1, holder);
    }

    if (end < 0) {
      if (end === DECLINED) output.length = at;

      return leaveList(walk, items, plain.plan, index, item, end === DECLINED && index === 0);
    }

    at = end;
  }

  bytes[at] = CLOSE_LIST;

  return at + 1;
}

/**
 * In `for...in`, V8 takes the keys from the enum cache of the object's hidden class, loads each
 * value by its index, and drops the `hasOwnProperty` call. `Object.keys` costs a look-up per key.
 */
function putProperties(
  object: object,
  plain: PlainPlan,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
  outer: Holder | undefined,
): number {
  const { bytes } = output;
  const limit = limitOf(output);
  const holder: Holder = { source: object, outer };
  let at = start;
  let end = start;
  let position = 0;
  let lastKey = '';
  let value: unknown;
  let unwritten: string[] | undefined;

  bytes[at++] = OPEN_OBJECT;

  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;

    // After a stop, the loop only lists its keys. A new listing would have those that a getter added.
    if (unwritten !== undefined) {
      unwritten.push(key);
      continue;
    }

    lastKey = key;
    value = (object as Record<string, unknown>)[key];

    if (value === undefined) continue;

    end = DECLINED;

    if (at + key.length * MAX_BYTES_PER_CHARACTER < limit) {
      bytes[at] = COMMA;
      end = putUsualKey(output, at > start + 1 ? at + 1 : at, key, levels, position++);
      end = putPlain(value, plain, output, end, walk, levels - 1, holder);
    }

    if (end < 0) unwritten = [key];
    else at = end;
  }

  noteLastKey(lastKey, levels);

  if (unwritten === undefined) {
    bytes[at] = CLOSE_OBJECT;

    return at + 1;
  }

  if (end === DECLINED) output.length = at;

  const isEmpty = end !== STOPPED && at === start + 1;

  return leaveProperties(walk, object, plain.plan, unwritten, value, isEmpty);
}
