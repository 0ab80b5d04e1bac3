// Generated code writes the values that are plainly what their fields declare. At any other, it stops
// and hands its place to the closures, which write that value and let it resume. So nothing is read
// or written twice.
import { compileFunction } from '@mapwright/core/kit';
import type { Output } from '../json/output.js';
import { plainPlanOf, type PlainPlan } from '../plain/plain-plan.js';
import type { Layout, Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { classOf, kindOf } from '../values/kinds.js';
import type { Branch } from '../walk/branch.js';
import type { ArrayBranch } from '../walk/lists.js';
import type { FieldsBranch } from '../walk/objects.js';
import type { Walk } from '../walk/walk.js';
import {
  HEADROOM,
  levelsLeft,
  MAX_LEVELS,
  STOPPED,
  takeHandover,
  type ItemsWriter,
  type ObjectWriter,
  type WriterOf,
} from './handover.js';
import { itemsSource, objectSource, type WriterSource } from './writer-source.js';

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
  const levels = levelsLeft(walk);

  if (writer === null || levels === 0) return 'declined';

  output.reserve(HEADROOM);

  const end = writer(branch.object, output, output.length, walk, levels);

  if (end === STOPPED) return takeHandover(walk, branch);

  output.length = end;

  return 'written';
}

/** Writes the rest of an open object and its closing brace, once the closures have written a member. */
export function resumeGenerated(
  branch: FieldsBranch,
  walk: Walk,
  output: Output,
): 'written' | 'declined' | Branch {
  // Generated code counts on a required member having been written, and puts a comma after it.
  const writer = branch.isEmpty ? null : writerOf(branch.layout, walk.planner);

  if (writer === null) return 'declined';

  output.reserve(HEADROOM);

  const end = writer(branch.object, output, output.length, walk, levelsFromOpen(walk), branch);

  if (end === STOPPED) return takeHandover(walk);

  output.length = end;

  return 'written';
}

/** Writes a run of an open list's items. Where it stops inside one, it gives the innermost branch. */
export function writeGeneratedItems(
  list: ArrayBranch,
  walk: Walk,
  output: Output,
): 'written' | 'declined' | Branch {
  const { planner } = walk;
  const { step } = list;
  const item = list.plan === planner.any ? planByClass(list.items[step + 1], planner) : list.plan;
  const writer = item && itemsWriterOf(item, planner);

  if (!writer) return 'declined';

  output.reserve(HEADROOM);

  const end = writer(list, output.pauseAt, output, output.length, walk, levelsFromOpen(walk));

  if (list.step === step) return 'declined';

  list.isEmpty = false;

  if (end === STOPPED) return takeHandover(walk);

  output.length = end;

  return 'written';
}

/** The plain writer's plan, by which it calls generated writers for the instances that it meets. */
export function plainPlanFor(plan: Plan, planner: Planner): PlainPlan {
  return plainPlanOf(plan, planner, admittedWriterOf);
}

/** The innermost branch is open already, and counts as the writer's first level. */
function levelsFromOpen({ planner, branches }: Walk): number {
  return Math.min(MAX_LEVELS, planner.maxDepth - branches.length + 1);
}

/** Where nothing is declared, the items that follow an instance are most often of its class. */
function planByClass(value: unknown, planner: Planner): Plan | undefined {
  const target = typeof value === 'object' && value !== null ? classOf(value) : undefined;

  return target && kindOf(value) === 'instance' ? planner.ownPlan(target) : undefined;
}

/** Other writers ask for an inner writer until they have one, so a class that passed costs nothing. */
function admittedWriterOf(layout: Layout, planner: Planner): ObjectWriter | null {
  planner.admit(layout);

  return writerOf(layout, planner);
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

  const { text, constants } = sourceOf(subject, planner, admittedWriterOf);

  return compileFunction(text, Object.fromEntries(constants))?.() ?? null;
}
