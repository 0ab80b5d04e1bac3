import type { Output } from '../json/output.js';
import type { Layout, Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import type { Branch } from '../walk/branch.js';
import { ArrayBranch } from '../walk/lists.js';
import { FieldsBranch, PropertiesBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';

/**
 * Writes an object at a position, going at most so many levels down. Gives the position after.
 * Given the object's open branch, which must not be empty, it writes only what follows its member.
 */
export type ObjectWriter = (
  object: object,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
  open?: FieldsBranch,
) => number;

/** Writes the next items of an open list, starting none past `until`, and moves the list past them. */
export type ItemsWriter = (
  list: ArrayBranch,
  until: number,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
) => number;

/** Runs `checkClass`, and returns the writer of a layout, or `null` where closures do the work. */
export type WriterOf = (layout: Layout, planner: Planner) => ObjectWriter | null;

/** What a writer returns in place of a position when it has stopped inside its value. */
export const STOPPED = -1;

/** What the plain writer returns in place of a position when it has written nothing of its value. */
export const DECLINED = -2;

/** Writers call each other, so they go only this deep before the closures take a turn. */
export const MAX_LEVELS = 32;

/** Kept free for what is written unchecked: punctuation, a number or date, and the closing brackets. */
export const MARGIN = 96;

/** Enough that few objects meet the end of the buffer, and have to be handed to the closures. */
export const HEADROOM = 4096;

/** How many lists and objects a writer may open, one inside another. */
export function levelsLeft({ planner, branches }: Walk): number {
  return Math.min(MAX_LEVELS, planner.maxDepth - branches.length);
}

/** @param open The object's branch, if the writer had resumed it. It is in the walk already. */
export function leaveObject(
  walk: Walk,
  object: object,
  layout: Layout,
  index: number,
  value: unknown,
  isEmpty: boolean,
  open: FieldsBranch | undefined,
): number {
  const branch = open ?? new FieldsBranch(object, layout, walk.planner.any);

  branch.resumeAt(index);

  if (open === undefined) return leave(walk, branch, value, isEmpty);

  open.value = value;

  return STOPPED;
}

/** @param names The key that the writer stopped at, and those after it. */
export function leaveProperties(
  walk: Walk,
  object: object,
  plan: Plan,
  names: string[],
  value: unknown,
  isEmpty: boolean,
): number {
  const branch = new PropertiesBranch(object, { plan }, undefined, names);

  branch.resumeAtFirst();

  return leave(walk, branch, value, isEmpty);
}

export function leaveList(
  walk: Walk,
  items: unknown[],
  item: Plan,
  index: number,
  value: unknown,
  isEmpty: boolean,
): number {
  const branch = new ArrayBranch(items, item);
  branch.step = index;

  return leave(walk, branch, value, isEmpty);
}

function leave(walk: Walk, branch: Branch, value: unknown, isEmpty: boolean): number {
  branch.value = value;
  branch.isEmpty = isEmpty;
  walk.unfinished = { branch, inner: walk.unfinished };

  return STOPPED;
}

/** Opens the branches that were left, the outermost in place of any `root`, and gives the innermost. */
export function takeHandover(walk: Walk, root?: Branch): Branch {
  const outermost = walk.unfinished;

  walk.unfinished = undefined;

  if (root && outermost) {
    outermost.branch.source = root.source;
    outermost.branch.frame = root.frame;
  }

  for (let left = outermost; left !== undefined; left = left.inner) walk.open(left.branch);

  return walk.innermost as Branch;
}
