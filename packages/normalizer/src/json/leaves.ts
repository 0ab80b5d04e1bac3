import type { JsonOptions } from '../options.js';
import { timeOf } from '../values/kinds.js';
import { WholeFloat, type Leaf } from '../walk/branch.js';
import { MAX_DATE_BYTES, putDate } from './dates.js';
import { MAX_NUMBER_BYTES, putFloat, putNumber } from './numbers.js';
import type { Output } from './output.js';
import { writeAscii, writeString } from './strings.js';

export function writeLeaf(output: Output, leaf: Leaf, options: JsonOptions): void {
  if (typeof leaf === 'string') {
    writeString(output, leaf);
  } else if (typeof leaf === 'number') {
    output.reserve(MAX_NUMBER_BYTES);
    output.length = putNumber(output.bytes, output.length, leaf);
  } else if (typeof leaf === 'bigint') {
    writeAscii(output, bigintJson(leaf, options));
  } else if (typeof leaf !== 'object' || leaf === null) {
    writeAscii(output, String(leaf ?? null));
  } else if (leaf instanceof WholeFloat) {
    output.reserve(MAX_NUMBER_BYTES);
    output.length = putFloat(output.bytes, output.length, leaf.value);
  } else {
    output.reserve(MAX_DATE_BYTES);
    output.length = putDate(output.bytes, output.length, timeOf(leaf));
  }
}

export function bigintJson(value: bigint, options: JsonOptions): string {
  return options.bigint === 'number' ? String(value) : `"${value}"`;
}
