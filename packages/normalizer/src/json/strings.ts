// Each `put…` function writes at a position where there is room, and gives the position after.
import type { Output } from './output.js';
import { putAside } from './text.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** `\u0000` is six bytes. */
export const MAX_BYTES_PER_CHARACTER = 6;

/** Past this length, the engine's own loops make up for the cost of calling them. */
const LONG_STRING = 256;

/** Setting a string aside saves decoding it too, so it pays from a shorter length. */
const LONG_ASIDE = 64;

/** The letter after the backslash, by character code, or 0 where the escape is longer. */
const SHORT_ESCAPES = Uint8Array.from({ length: BACKSLASH + 1 }, (_, code) => {
  const json = JSON.stringify(String.fromCharCode(code));

  return json.length === 4 ? json.charCodeAt(2) : 0;
});

const encoder = new TextEncoder();

export function writeString(output: Output, text: string): void {
  if (text.length <= LONG_STRING || output.asides !== undefined) {
    output.reserve(Math.min(text.length, LONG_STRING) * MAX_BYTES_PER_CHARACTER + 2);
    output.length = putString(output.bytes, output.length, text, output.asides);

    return;
  }

  // Room is made as it turns out to be needed: six times a long string is a lot to ask for.
  for (let rest = JSON.stringify(text); rest !== '';) {
    output.reserve(rest.length + MAX_BYTES_PER_CHARACTER);

    const { read, written } = encoder.encodeInto(rest, output.bytes.subarray(output.length));

    output.length += written;
    rest = rest.slice(read);
  }
}

/** Writes a string in quotes, as `JSON.stringify` does. Given `asides`, it may set it aside. */
export function putString(
  bytes: Uint8Array,
  start: number,
  text: string,
  asides?: string[],
): number {
  const { length } = text;
  let at = start;

  if (length > LONG_ASIDE && asides !== undefined) return putAside(bytes, start, text, asides);
  if (length > LONG_STRING) return putEscaped(bytes, start, text);

  bytes[at++] = QUOTE;

  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);

    if (code < 0x20 || code > 0x7f || code === QUOTE || code === BACKSLASH) {
      return putBeyondAscii(bytes, start, text, index);
    }

    bytes[at++] = code;
  }

  bytes[at] = QUOTE;

  return at + 1;
}

/** Goes on from the first character that isn't one byte. Apart, so that the common loop is small. */
function putBeyondAscii(bytes: Uint8Array, start: number, text: string, from: number): number {
  let at = start + 1 + from;

  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);

    if (code < 0x20 || code === QUOTE || code === BACKSLASH) {
      const letter = SHORT_ESCAPES[code] as number;

      if (letter === 0) return putEscaped(bytes, start, text);

      bytes[at++] = BACKSLASH;
      bytes[at++] = letter;
    } else if (code < 0x80) {
      bytes[at++] = code;
    } else if (code >= 0xd800 && code <= 0xdfff) {
      const point = text.codePointAt(index++) as number;

      if (point === code) return putEscaped(bytes, start, text);

      bytes[at++] = 0xf0 | (point >> 18);
      bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
      bytes[at++] = 0x80 | (point & 0x3f);
    } else if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 0x3f);
    } else {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      bytes[at++] = 0x80 | (code & 0x3f);
    }
  }

  bytes[at] = QUOTE;

  return at + 1;
}

/** The rules of escaping, lone surrogates included, are left to the engine. */
function putEscaped(bytes: Uint8Array, start: number, text: string): number {
  return start + encoder.encodeInto(JSON.stringify(text), bytes.subarray(start)).written;
}

export function writeAscii(output: Output, text: string): void {
  output.reserve(text.length);
  output.length = putAscii(output.bytes, output.length, text);
}

export function putAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);

  return start + text.length;
}
