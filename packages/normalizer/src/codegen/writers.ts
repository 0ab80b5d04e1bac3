// Generated code writes the values that are plainly what their fields declare. At any other, it stops
// and hands its place to the closures, which go on from there. So nothing is read or written twice.
import { compileFunction } from '@mapwright/core/kit';
import type { Output } from '../json/output.js';
import type { Layout, Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { classOf, kindOf } from '../values/kinds.js';
import type { Branch } from '../walk/branch.js';
import type { ArrayBranch } from '../walk/lists.js';
import type { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import { STOPPED, takeHandover, type ItemsWriter, type ObjectWriter } from './handover.js';
import { itemsSource, objectSource, type WriterOf, type WriterSource } from './writer-source.js';

/** Generated writers call each other, so they go only this deep before the closures take a turn. */
const MAX_LEVELS = 32;

/** Enough that few objects meet the end of the buffer, and have to be finished by closures. */
const HEADROOM = 4096;

/** `null` where closures do all the work. */
const writers = new WeakMap<Layout, ObjectWriter | null>();
const itemsWriters = new WeakMap<Plan, ItemsWriter | null>();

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

  if (end === STOPPED) return takeHandover(walk, branch);

  output.length = end;

  return 'written';
}

/** Writes a run of an open list's items. Where it stops inside one, it gives the innermost branch. */
export function writeGeneratedItems(
  list: ArrayBranch,
  maxLength: number,
  walk: Walk,
  output: Output,
): 'written' | 'declined' | Branch {
  const { planner } = walk;
  const { step } = list;
  const item = list.plan === planner.any ? planByClass(list.items[step + 1], planner) : list.plan;
  const writer = item && itemsWriterOf(item, planner);

  if (!writer) return 'declined';

  // The list is open already, and counts as the writer's first level.
  const levels = Math.min(MAX_LEVELS, planner.maxDepth - walk.branches.length + 1);

  output.reserve(HEADROOM);

  const end = writer(list, maxLength, output, output.length, walk, levels);

  if (list.step === step) return 'declined';

  list.isEmpty = false;

  if (end === STOPPED) return takeHandover(walk);

  output.length = end;

  return 'written';
}

/** Where nothing is declared, the items that follow an instance are most often of its class. */
function planByClass(value: unknown, planner: Planner): Plan | undefined {
  const target = typeof value === 'object' && value !== null ? classOf(value) : undefined;

  return target && kindOf(value) === 'instance' ? planner.ownPlan(target) : undefined;
}

function writerOf(layout: Layout, planner: Planner): ObjectWriter | null {
  let writer = writers.get(layout);

  if (writer === undefined) {
    writer = generate(objectSource, layout, planner) as ObjectWriter | null;
    writers.set(layout, writer);
  }

  return writer;
}

function itemsWriterOf(item: Plan, planner: Planner): ItemsWriter | null {
  let writer = itemsWriters.get(item);

  if (writer === undefined) {
    writer = generate(itemsSource, item, planner) as ItemsWriter | null;
    itemsWriters.set(item, writer);
  }

  return writer;
}

function generate<Subject>(
  sourceOf: (subject: Subject, planner: Planner, writerOf: WriterOf) => WriterSource,
  subject: Subject,
  planner: Planner,
): unknown {
  if (!planner.builder.settings.codeGeneration) return null;

  // Generated code asks for an inner writer until it has one, so a class that passed costs nothing.
  const { text, constants } = sourceOf(subject, planner, (inner) => {
    planner.admit(inner);

    return writerOf(inner, planner);
  });

  return compileFunction(text, Object.fromEntries(constants))?.() ?? null;
}
