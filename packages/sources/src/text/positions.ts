import type { Location } from '@mapwright/core';
import { CR, LF } from './characters.js';

/** Whether a line ends with this character. Of a CRLF, only the LF does. */
export function endsLine(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);

  return code === LF || (code === CR && text.charCodeAt(offset + 1) !== LF);
}

export function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;

  for (let offset = start; offset < end; offset++) {
    if (text.charCodeAt(offset) <= CR && endsLine(text, offset)) count++;
  }

  return count;
}

/** The place of an offset, in a text that begins at `start`. */
export function locationAt(text: string, offset: number, start: Location): Location {
  let { line, column } = start;

  for (let index = 0; index < offset; index++) {
    column++;

    if (endsLine(text, index)) {
      line++;
      column = 1;
    }
  }

  return { ...start, line, column };
}

export function startOf(file: string | undefined): Location {
  return file === undefined ? { line: 1, column: 1 } : { file, line: 1, column: 1 };
}

/** Like {@link locationAt}, for many offsets in one whole text. */
export function indexLines(text: string, file: string | undefined): (offset: number) => Location {
  const starts = [0];

  for (let offset = 0; offset < text.length; offset++) {
    if (endsLine(text, offset)) starts.push(offset + 1);
  }

  return (offset) => {
    const index = lastPassing(starts.length - 1, (line) => (starts[line] ?? 0) <= offset);

    return { ...startOf(file), line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  };
}

/** The greatest number up to `max` that passes, given that 0 and all below a passing one do. */
export function lastPassing(max: number, passes: (candidate: number) => boolean): number {
  let low = 0;
  let high = max;

  while (low < high) {
    const middle = Math.ceil((low + high) / 2);

    if (passes(middle)) low = middle;
    else high = middle - 1;
  }

  return low;
}
