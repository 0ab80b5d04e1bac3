import type { Location } from '@mapwright/core';
import iconv from 'iconv-lite';
import { SourceError } from '../source-error.js';
import {
  canDetectEncoding,
  decodeStart,
  detectEncoding,
  isUtf8,
  resolveEncoding,
  SAMPLE_SIZE,
} from './encodings.js';
import { lastPassing, locationAt, startOf } from './positions.js';

/** Decoded text. When it isn't `valid`, it stops just before the first bad byte. */
export interface Decoded {
  readonly text: string;
  readonly valid: boolean;
}

type Decode = (bytes: Uint8Array, final: boolean) => Decoded;

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Turns chunks of bytes into text, and never puts U+FFFD in place of what it can't read. */
export class Decoder {
  /** Known once the first bytes have been seen. */
  encoding = 'utf-8';
  readonly #stated: string | undefined;
  readonly #file: string | undefined;
  #head = NO_BYTES;
  #decode: Decode | undefined;
  #isReallyUtf8 = false;

  constructor(encoding: string | undefined, file: string | undefined) {
    this.#stated = resolveEncoding(encoding);
    this.#file = file;
  }

  decode(bytes: Uint8Array, final: boolean): Decoded {
    if (this.#decode) return this.#decode(bytes, final);

    const head = join(this.#head, bytes);

    if (!final && !canDetectEncoding(head)) {
      this.#head = new Uint8Array(head);

      return { text: '', valid: true };
    }

    this.encoding = detectEncoding(head, this.#stated, this.#file);
    this.#decode = /^utf-(?:8|16[lb]e)$/.test(this.encoding)
      ? unicodeDecoder(this.encoding)
      : this.#refusingUtf8(codePageDecoder(this.encoding));

    return this.#decode(head, final);
  }

  faultAt(location: Location): SourceError {
    const name = this.encoding.toUpperCase();
    const reason = this.#isReallyUtf8
      ? `The text here is UTF-8, and would be garbled as ${name}.`
      : `The text is not valid ${name} here. It is damaged, or was saved ` +
        `in another encoding${this.encoding === 'utf-8' ? ', such as windows-1252' : ''}.`;

    return new SourceError('invalid_encoding', reason, { ...location, option: 'encoding' });
  }

  /** A code page would read the `é` of UTF-8 as `Ã©`. The text from the first such byte tells. */
  #refusingUtf8(decode: Decode): Decode {
    // Where characters take two bytes, a short text can be valid UTF-8 by chance.
    let isSettled = iconv.decode(Buffer.from('é'), this.encoding).length !== 2;
    let held = NO_BYTES;

    return (chunk, final) => {
      if (isSettled) return decode(chunk, final);

      const bytes = join(held, chunk);
      const start = bytes.findIndex((byte) => byte >= 0x80);
      if (start === -1) return decode(bytes, final);

      const sample = bytes.subarray(start, start + SAMPLE_SIZE);
      const isWhole = final || sample.length === SAMPLE_SIZE;

      // A lone last byte may be the start of a character, and so proves nothing.
      isSettled = !isUtf8(sample) || (final && decodeStart(sample, 'utf-8') === '');
      if (isSettled) return decode(bytes, final);

      held = new Uint8Array(bytes.subarray(start));
      this.#isReallyUtf8 = isWhole;

      return { text: decode(bytes.subarray(0, start), false).text, valid: !isWhole };
    };
  }
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Decodes a whole document. */
export function toText(input: string | Uint8Array, encoding?: string, file?: string): string {
  if (typeof input === 'string') return withoutByteOrderMark(input);

  const decoder = new Decoder(encoding, file);
  const decoded = decoder.decode(input, true);
  const text = withoutByteOrderMark(decoded.text);

  if (!decoded.valid) throw decoder.faultAt(locationAt(text, text.length, startOf(file)));

  return text;
}

/** Holds back a split character itself, since `TextDecoder` leaves its fast path when it streams. */
function unicodeDecoder(encoding: string): Decode {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let held = NO_BYTES;

  return (chunk, final) => {
    const bytes = join(held, chunk);
    const end = final ? bytes.length : endOfWholeCharacters(bytes, encoding);

    held = new Uint8Array(bytes.subarray(end));

    try {
      return { text: decoder.decode(bytes.subarray(0, end)), valid: true };
    } catch {
      const textUpTo = (length: number): string | undefined =>
        decodeStart(bytes.subarray(0, length), encoding);
      const validLength = lastPassing(end, (length) => textUpTo(length) !== undefined);

      return { text: textUpTo(validLength) ?? '', valid: false };
    }
  };
}

function endOfWholeCharacters(bytes: Uint8Array, encoding: string): number {
  if (encoding !== 'utf-8') {
    const end = bytes.length - (bytes.length % 2);
    const highByte = bytes[end - (encoding === 'utf-16le' ? 1 : 2)] ?? 0;
    const opensSurrogatePair = highByte >= 0xd8 && highByte <= 0xdb;

    return opensSurrogatePair ? end - 2 : end;
  }

  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;

    // A lead byte starts with as many ones as its character has bytes.
    const leadingOnes = Math.clz32(~(byte << 24));
    if (leadingOnes > back) return bytes.length - back;
    if (leadingOnes > 1) break;
  }

  return bytes.length;
}

function codePageDecoder(encoding: string): Decode {
  const decoder = iconv.getDecoder(encoding);

  return (bytes, final) => {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = decoder.write(buffer) + (final ? (decoder.end() ?? '') : '');
    const fault = text.indexOf('\uFFFD');

    return fault === -1 ? { text, valid: true } : { text: text.slice(0, fault), valid: false };
  };
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;

  const joined = new Uint8Array(first.length + second.length);

  joined.set(first);
  joined.set(second, first.length);

  return joined;
}
