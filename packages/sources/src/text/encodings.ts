import iconv from 'iconv-lite';
import { quote, SourceError } from '../source-error.js';
import { CR, LF, TAB } from './characters.js';

/** How many bytes are looked at to tell the encoding. */
export const SAMPLE_SIZE = 4096;

const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

const BINARY_FILES = [
  ['an Excel workbook or a zip archive. Save it as CSV', [0x50, 0x4b, 3, 4]],
  ['an Excel 97 workbook. Save it as CSV', [0xd0, 0xcf, 0x11, 0xe0]],
  ['a gzip archive. Unpack it first', [0x1f, 0x8b]],
] as const;

// Files said to be Latin-1 are windows-1252 in practice, which adds `€` and curly quotes.
const ALIASES = new Map([
  ['utf8', 'utf-8'],
  ['utf8bom', 'utf-8'],
  ['utf8sig', 'utf-8'],
  ['utf16', 'utf-16'],
  ['utf16le', 'utf-16le'],
  ['ucs2', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['latin1', 'windows-1252'],
  ['iso88591', 'windows-1252'],
]);

const NOT_CHARACTER_SETS = new Set(['base64', 'hex', 'binary']);

/** Checks the `encoding` option, and gives the name under which we know it. */
export function resolveEncoding(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;

  const key = name.toLowerCase().replace(/[^a-z\d]/g, '');
  const resolved = ALIASES.get(key) ?? name.toLowerCase();

  if (NOT_CHARACTER_SETS.has(key) || !iconv.encodingExists(resolved)) {
    const reason = `${quote(name)} is not a known encoding, such as utf-8, windows-1252 or shift_jis.`;

    throw new SourceError('invalid_option', reason, { option: 'encoding' });
  }

  return resolved;
}

/** Whether the first bytes say enough. A plain first line does, so a slow pipe isn't kept waiting. */
export function canDetectEncoding(head: Uint8Array): boolean {
  if (head.length >= SAMPLE_SIZE) return true;

  return head.length >= 8 && head.includes(LF) && head.every((byte) => byte >= TAB) && isUtf8(head);
}

/** A byte-order mark outranks the option, which outranks the look of the bytes. */
export function detectEncoding(head: Uint8Array, stated?: string, file?: string): string {
  const opens = ([, bytes]: readonly [string, readonly number[]]): boolean =>
    bytes.every((byte, index) => head[index] === byte);

  const binary = BINARY_FILES.find(opens);
  if (binary)
    throw new SourceError('unknown_format', `This is not text but ${binary[0]}.`, { file });

  const marked = BYTE_ORDER_MARKS.find(opens);
  if (marked) return marked[0];

  const sample = head.subarray(0, SAMPLE_SIZE);
  if (stated === 'utf-16') return detectUtf16(sample) ?? 'utf-16le';

  return stated ?? detectUtf16(sample) ?? 'utf-8';
}

/** The ASCII characters that a sample would hold as UTF-16 of one byte order. */
interface AsciiCount {
  readonly total: number;
  readonly breaks: number;
  readonly longestRun: number;
}

function detectUtf16(sample: Uint8Array): string | undefined {
  if (!sample.includes(0)) return undefined;

  const little = countAscii(sample, 1);
  const big = countAscii(sample, 0);

  // Characters such as U+4E00 pass for ASCII in the other byte order, but none passes for a line break.
  const lead = little.breaks - big.breaks || little.total - big.total;
  if (!looksLikeUtf16(sample, lead > 0 ? little : big)) return undefined;

  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function countAscii(sample: Uint8Array, highSide: 0 | 1): AsciiCount {
  const count = { total: 0, breaks: 0, longestRun: 0 };
  let run = 0;

  for (let offset = 0; offset + 1 < sample.length; offset += 2) {
    const low = sample[offset + 1 - highSide];

    run = sample[offset + highSide] === 0 && low !== 0 ? run + 1 : 0;
    if (run === 0) continue;

    count.total++;
    count.longestRun = Math.max(count.longestRun, run);
    if (low === LF || low === CR) count.breaks++;
  }

  return count;
}

/** In UTF-16, every ASCII character has a zero on the same side. A stray NUL in UTF-8 makes no such pattern. */
function looksLikeUtf16(sample: Uint8Array, { total, breaks, longestRun }: AsciiCount): boolean {
  if (longestRun >= 4 || total * 4 >= sample.length) return true;

  // Text in another script has few ASCII characters, but its line breaks still are.
  const breakBytes = sample.filter((byte) => byte === LF || byte === CR).length;

  return total > breaks && breaks > 0 && (breaks === breakBytes || !isUtf8(sample));
}

export function isUtf8(bytes: Uint8Array): boolean {
  return decodeStart(bytes, 'utf-8') !== undefined;
}

/** Decodes bytes that may stop inside a character. Gives nothing if they are invalid. */
export function decodeStart(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, {
      stream: true,
    });
  } catch {
    return undefined;
  }
}
