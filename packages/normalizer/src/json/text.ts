// Where the result is text, encoding a long string only to decode it again is wasted.
// Such a string is set aside, and a mark stands for it in the bytes.
import type { Output } from './output.js';

/** JSON has no raw control characters, so U+0000 can't be anything but a mark. */
const MARK = 0;
const QUOTE = 0x22;

// eslint-disable-next-line no-control-regex
const CONTROL_OR_SURROGATE = /[\0-\x1f\ud800-\udfff]/;

/** V8 finds one character with `memchr`, so two searches cost less than a wider character class. */
function mayNeedEscape(text: string): boolean {
  return text.includes('"') || text.includes('\\') || CONTROL_OR_SURROGATE.test(text);
}

export function putAside(bytes: Uint8Array, at: number, text: string, asides: string[]): number {
  asides.push(mayNeedEscape(text) ? JSON.stringify(text).slice(1, -1) : text);
  bytes[at] = QUOTE;
  bytes[at + 1] = MARK;
  bytes[at + 2] = QUOTE;

  return at + 3;
}

/** The text of an output, with each string that was set aside back in its place. */
export function textOf(output: Output): string {
  const marked = output.decoded();
  let text = '';
  let from = 0;

  for (const aside of output.asides ?? []) {
    const mark = marked.indexOf('\0', from);

    text += marked.slice(from, mark) + aside;
    from = mark + 1;
  }

  return text + marked.slice(from);
}
