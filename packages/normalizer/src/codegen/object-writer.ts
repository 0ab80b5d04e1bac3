// Generated code writes the values that are plainly what their fields declare. At any other, it stops
// and hands its place to the closures, which go on from there. So nothing is read or written twice.
import { compileFunction } from '@mapwright/core/kit';
import type { Output } from '../json/output.js';
import type { Layout } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import type { Branch } from '../walk/branch.js';
import type { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import { STOPPED, takeHandover, type ObjectWriter } from './handover.js';
import { objectSource } from './object-source.js';

/** Generated writers call each other, so they go only this deep before the closures take a turn. */
const MAX_LEVELS = 32;

/** Enough that few objects meet the end of the buffer, and have to be finished by closures. */
const HEADROOM = 4096;

/** `null` where closures do all the work. */
const writers = new WeakMap<Layout, ObjectWriter | null>();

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
  let writer = writers.get(layout);

  if (writer === undefined) writers.set(layout, (writer = generate(layout, planner)));

  return writer;
}

function generate(layout: Layout, planner: Planner): ObjectWriter | null {
  if (!planner.builder.settings.codeGeneration) return null;

  // Generated code asks for an inner writer until it has one, so a class that passed costs nothing.
  const { text, constants } = objectSource(layout, planner, (inner) => {
    planner.admit(inner);

    return writerOf(inner, planner);
  });

  const create = compileFunction(text, Object.fromEntries(constants));

  return create === undefined ? null : (create() as ObjectWriter);
}
