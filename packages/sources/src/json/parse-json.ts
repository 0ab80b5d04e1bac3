import { isContainer, MAX_DEPTH } from '../values.js';
import { ExactParser } from './exact-parser.js';

/** Parses with `JSON.parse` where that is right, and otherwise exactly. The text starts at the given place. */
export function parseJson(text: string, file: string | undefined, line = 1, column = 1): unknown {
  try {
    const value: unknown = JSON.parse(text);

    if (isSound(value, MAX_DEPTH)) return value;
  } catch {
    // The exact parser finds the same fault, and knows its line.
  }

  return new ExactParser(text, { file, line, column }).parse();
}

/** Whether a value fits the depth, and has no number so large that it may have lost digits. */
function isSound(value: unknown, room: number): boolean {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;

  return !isContainer(value) || (room > 0 && holdsSoundValues(value, room - 1));
}

function holdsSoundValues(container: Record<string, unknown>, room: number): boolean {
  if (Array.isArray(container)) {
    for (const item of container) {
      if (!isSound(item, room)) return false;
    }

    return true;
  }

  for (const key in container) {
    if (!isSound(container[key], room)) return false;
  }

  return true;
}
