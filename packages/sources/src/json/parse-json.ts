import { isJsonSpace, QUOTE } from '../text/characters.js';
import { isContainer, MAX_DEPTH } from '../values.js';
import { ExactParser } from './exact-parser.js';

/** Parses with `JSON.parse` where that is right, and otherwise exactly. The text starts at the given place. */
export function parseJson(text: string, file: string | undefined, line = 1, column = 1): unknown {
  try {
    const value: unknown = JSON.parse(text);

    // Of two equal keys `JSON.parse` keeps one, which leaves fewer than were written.
    if (countKeys(value, MAX_DEPTH) === countKeyEnds(text)) return value;
  } catch {
    // The exact parser finds the same fault, and knows its line.
  }

  return new ExactParser(text, { file, line, column }).parse();
}

/** The keys at every depth. `NaN` if the value is too deep, or has a number that may have lost digits. */
function countKeys(value: unknown, room: number): number {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? 0 : NaN;
  if (!isContainer(value)) return 0;
  if (room === 0) return NaN;

  let count = 0;

  if (Array.isArray(value)) for (const item of value) count += countKeys(item, room - 1);
  else for (const key in value) count += 1 + countKeys(value[key], room - 1);

  return count;
}

/** The colons that follow a quote. Every key has one; one inside a string only costs an exact parse. */
function countKeyEnds(text: string): number {
  let count = 0;

  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;

    while (isJsonSpace(text.charCodeAt(before))) before--;
    if (text.charCodeAt(before) === QUOTE) count++;
  }

  return count;
}
