import { Output } from '../json/output.js';
import type { Layout, Plan } from '../plans/plan.js';
import type { Branch } from '../walk/branch.js';
import { ArrayBranch } from '../walk/lists.js';
import { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';

/** Writes an object at a position, going at most so many levels down. Gives the position after. */
export type ObjectWriter = (
  object: object,
  output: Output,
  start: number,
  walk: Walk,
  levels: number,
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

/** What a generated writer gives in place of a position when it has stopped. */
export const STOPPED = -1;

// The lists and objects that generated code was inside, innermost first. No user's code runs between
// a stop and `takeHandover`, so one list serves every walk.
const unfinished: Branch[] = [];

export function leaveObject(
  object: object,
  layout: Layout,
  index: number,
  value: unknown,
  isEmpty: boolean,
): number {
  const branch = new FieldsBranch(object, layout, (layout.members[index] as { plan: Plan }).plan);
  branch.resumeAt(index);

  return leave(branch, value, isEmpty);
}

export function leaveList(
  items: unknown[],
  item: Plan,
  index: number,
  value: unknown,
  isEmpty: boolean,
): number {
  const branch = new ArrayBranch(items, item);
  branch.step = index;

  return leave(branch, value, isEmpty);
}

function leave(branch: Branch, value: unknown, isEmpty: boolean): number {
  branch.value = value;
  branch.isEmpty = isEmpty;
  unfinished.push(branch);

  return STOPPED;
}

/** Opens the branches that were left, the outermost in place of any `root`, and gives the innermost. */
export function takeHandover(walk: Walk, root?: Branch): Branch {
  const branches = unfinished.splice(0).reverse();

  if (root) Object.assign(branches[0] as Branch, { source: root.source, frame: root.frame });

  for (const branch of branches) walk.open(branch);

  return branches[branches.length - 1] as Branch;
}
