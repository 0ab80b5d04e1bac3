import { isDate } from '../values/objects.js';
import { DATE_FORMAT_NAMES, isBuiltInCode, KIND_NAMES } from './english.js';

/** What stands in for a secret. */
export const HIDDEN = '***';

const CHARACTERS_SHOWN = 50;
const KEYS_SHOWN = 3;
const CHOICES_SHOWN = 20;

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;

// Controls, line separators, and the marks that would reverse the text after them.
const UNSAFE = /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu;

/** Shows any value in a few words. It never goes inside one, so no nested secret can leak. */
export function showValue(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'number':
      return String(value);
    case 'object':
      return value === null ? 'null' : showObject(value);
    case 'function':
    case 'symbol':
      return typeof value;
    default:
      return shorten(String(value));
  }
}

function showObject(value: object): string {
  if (Array.isArray(value)) return value.length === 1 ? '[1 item]' : `[${value.length} items]`;
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();

  const keys = Object.keys(value);
  const shown = keys.slice(0, KEYS_SHOWN).map(quote);

  return `{${(keys.length > KEYS_SHOWN ? [...shown, '…'] : shown).join(', ')}}`;
}

function quote(text: string): string {
  if (text.length <= CHARACTERS_SHOWN && isPlainAscii(text)) return '"' + text + '"';

  return escapeUnsafe(JSON.stringify(shorten(text)));
}

/** Whether text is printable and needs no escapes. On so few characters, a loop beats a pattern. */
function isPlainAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);

    if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) return false;
  }

  return true;
}

export function escapeUnsafe(text: string): string {
  return text.replace(
    UNSAFE,
    (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

let segmenter: Intl.Segmenter | undefined;

/** Cuts long text between characters as a reader sees them, so that an emoji stays whole. */
export function shorten(text: string, length = CHARACTERS_SHOWN): string {
  if (text.length <= length) return text;

  // One character may hold any number of combining marks, so only a window is looked at.
  const window = text.slice(0, length * 8);
  let count = 0;
  let lastStart = 0;

  for (const { index } of (segmenter ??= new Intl.Segmenter('en')).segment(window)) {
    lastStart = index;

    if (count++ === length) return `${text.slice(0, index)}…`;
  }

  return window === text ? text : `${text.slice(0, lastStart)}…`;
}

/** Shows a message's parameter. Those of built-in codes read as English. */
export function showParameter(code: string, name: string, value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (!isBuiltInCode(code) || code === 'custom') return showPlain(value);

  switch (name) {
    case 'expected':
      return showKind(value);
    case 'key':
      return showValue(value);
    case 'allowed':
      return showChoices(value, code === 'invalid_value' ? showValue : showKind);
    case 'formats':
      return showChoices(value, (format) => DATE_FORMAT_NAMES.get(format) ?? showPlain(format));
    case 'protocols':
      return showChoices(value, (protocol) => `${showPlain(protocol)}:`);
    default:
      return showPlain(value);
  }
}

function showPlain(value: unknown): string {
  const showItem = (item: unknown): string => (typeof item === 'string' ? item : showValue(item));

  return Array.isArray(value) ? value.map(showItem).join(', ') : showItem(value);
}

function showKind(kind: unknown): string {
  return KIND_NAMES.get(kind) ?? showPlain(kind);
}

function showChoices(choices: unknown, show: (choice: unknown) => string): string {
  if (!Array.isArray(choices)) return show(choices);
  if (choices.length > CHOICES_SHOWN) {
    return `${choices.slice(0, CHOICES_SHOWN).map(show).join(', ')}, …`;
  }

  let text = '';

  for (const [index, choice] of choices.entries()) {
    if (index > 0) text += index === choices.length - 1 ? ' or ' : ', ';

    text += show(choice);
  }

  return text;
}
