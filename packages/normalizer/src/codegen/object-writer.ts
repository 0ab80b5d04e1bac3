// Generated code writes the values that are plainly what their fields declare. At any other, it stops
// and hands its place to the closures, which go on from there. So nothing is read or written twice.
import type { Output } from '../json/output.js';
import type { Layout } from '../plans/layout.js';
import type { Planner } from '../plans/planner.js';
import type { Branch } from '../walk/branch.js';
import type { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import { STOPPED, takeHandover } from './handover.js';
import { objectSource } from './object-source.js';

/** Writes an object at a position, going at most so many levels down. Gives the position after. */
export type ObjectWriter = (
  object: object,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
) => number;

/** Generated writers call each other, so they go only this deep before the closures take a turn. */
const MAX_LEVELS = 32;

/** Enough that few objects meet the end of the buffer, and have to be finished by closures. */
const HEADROOM = 4096;

let mayGenerate = true;

/** Where it stops, it leaves the walk there, and gives the branch whose current member is next. */
export function writeGenerated(
  branch: FieldsBranch,
  walk: Walk,
  output: Output,
): 'written' | 'declined' | Branch {
  const writer = writerOf(branch.layout, walk.planner);
  const levels = Math.min(MAX_LEVELS, walk.planner.maxDepth - walk.branches.length);

  if (writer === null || levels === 0) return 'declined';

  output.reserve(HEADROOM);

  const end = writer(branch.object, output, output.length, walk, levels);

  if (end === STOPPED) return takeHandover(branch, walk);

  output.length = end;

  return 'written';
}

function writerOf(layout: Layout, planner: Planner): ObjectWriter | null {
  if (layout.writer === undefined) layout.writer = generate(layout, planner);

  return layout.writer;
}

function generate(layout: Layout, planner: Planner): ObjectWriter | null {
  if (!mayGenerate || !planner.builder.settings.codeGeneration) return null;

  const { text, constants } = objectSource(layout, planner, (inner) => writerOf(inner, planner));

  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- names reach it only as escaped literals
    const create = new Function(...constants.keys(), text) as (...all: unknown[]) => ObjectWriter;

    return create(...constants.values());
  } catch (error) {
    // A Content-Security-Policy forbids it. Asking again would only be reported again.
    if (!(error instanceof EvalError)) throw error;

    mayGenerate = false;

    return null;
  }
}
