// In the generated code, `at` is the position in `bytes`, and `limit` is as far as it may go.
import { plainPlanOf } from '../plain/plain-plan.js';
import { putPlain } from '../plain/put-plain.js';
import { readMember } from '../plans/layout.js';
import type { Layout, Member, Plan } from '../plans/plan.js';
import type { Planner } from '../plans/planner.js';
import { computeMember } from '../plans/row-getters.js';
import { listTest, objectTest, RUNTIME, scalarCases, type Case } from './cases.js';
import { DECLINED, leaveList, leaveObject, MARGIN, STOPPED, type WriterOf } from './handover.js';
import { byteLengthOf, Program, putText } from './program.js';

/** Lists in lists are written inline, and a type may nest them without end. */
const MAX_INLINE_LISTS = 3;

interface Generation {
  readonly planner: Planner;
  readonly program: Program;
  readonly writerOf: WriterOf;
}

/** A member or an item, for which code is being generated. */
interface EmittedValue {
  readonly plan: Plan;
  /** How many lists lie between it and the object or list that the function writes. */
  readonly depth: number;
  /** Code that writes what comes before the value: a comma, a key. */
  readonly prefix: string;
  readonly prefixLength: number;
  /** Code for when the value is left to the closures, with nothing of it written. */
  readonly onMiss: string;
  /** Code for when the value is partly written, which hands over all that hold it. */
  readonly onStopInside: string;
}

/** The source of a function that returns a writer, and the constants that it names. */
export interface WriterSource {
  readonly text: string;
  readonly constants: ReadonlyMap<string, unknown>;
}

export function objectSource(layout: Layout, planner: Planner, writerOf: WriterOf): WriterSource {
  const program = new Program({
    ...RUNTIME,
    computeMember,
    leaveList,
    leaveObject,
    putPlain,
    readMember,
    writerOf,
    layout,
  });
  const members = layout.members.map(
    (_, index) => `case ${index}: ${memberCode(layout, index, { planner, program, writerOf })}`,
  );

  // The cases fall through, so a resumed object is entered at its next member.
  return sourceOf(
    program,
    'object, output, start, walk, levels, open',
    `let from = 0, firstAt = -1;
    if (open === undefined) { ${putText('{')} firstAt = at; } else from = open.index + 1;
    switch (from) { ${members.join('\n')} }
    ${putText('}')}`,
  );
}

/**
 * The source of a writer for the next items of an open list. Each plan gets a loop of its own, so
 * V8's inline caches there see one kind of row and one callee, which it can then inline.
 */
export function itemsSource(item: Plan, planner: Planner, writerOf: WriterOf): WriterSource {
  const program = new Program({ ...RUNTIME, leaveList, putPlain, writerOf });

  const write = valueCode(
    { planner, program, writerOf },
    {
      plan: item,
      depth: 0,
      prefix: `if (index > 0) ${putText(',')}`,
      prefixLength: 0,
      onMiss: 'break;',
      onStopInside: `list.step = index; list.value = value0; return ${STOPPED};`,
    },
  );

  return sourceOf(
    program,
    'list, until, output, start, walk, levels',
    `const { items } = list;
    let index = list.step + 1;
    for (; index < items.length && at < until; index++) {
      const value0 = items[index];
      ${write}
    }
    list.step = index - 1;`,
  );
}

function sourceOf(program: Program, parameters: string, body: string): WriterSource {
  const text = `function create() {
    ${program.declarations()}
    return function write(${parameters}) {
      const { bytes, view } = output;
      const limit = bytes.length - ${MARGIN};
      let at = start, time = 0, json = '';
      ${body}
      return at;
    };
  }`;

  return { text, constants: program.constants };
}

function memberCode(layout: Layout, index: number, generation: Generation): string {
  const member = layout.members[index] as Member;
  const self = generation.program.constant('member', member);
  const key = `${JSON.stringify(member.key)}:`;
  const isFirst = 'at === firstAt';
  const leave = (isEmpty: string): string =>
    `return leaveObject(walk, object, layout, ${index}, value0, ${isEmpty}, open);`;

  const prefix = layout.members.slice(0, index).every(({ mayBeAbsent }) => mayBeAbsent)
    ? `if (!(${isFirst})) ${putText(',')}\n${putText(key)}`
    : putText(`,${key}`);

  const write = valueCode(generation, {
    plan: member.plan,
    depth: 0,
    prefix,
    prefixLength: byteLengthOf(key),
    onMiss: leave(isFirst),
    onStopInside: leave('false'),
  });

  const read = member.isShadowing
    ? `readMember(object, ${self})`
    : `object[${JSON.stringify(member.name)}]`;

  const compute = `if (value0 === undefined) value0 = computeMember(object, ${self}, layout, walk);`;

  return `${member.groups ? `if (walk.shows(${self}))` : ''} {
    let value0 = ${read};
    ${member.getterClass ? compute : ''}
    ${member.mayBeAbsent && !member.isRequired ? `if (value0 !== undefined) { ${write} }` : write}
  }`;
}

/** Tries each case in turn. When none fits, or the buffer is full, it stops. */
function valueCode(generation: Generation, emitted: EmittedValue): string {
  const cases = [
    ...scalarCases(emitted.plan, `value${emitted.depth}`),
    ...listCases(generation, emitted),
    ...objectCases(generation, emitted),
  ];

  const attempts = cases.map(
    ({ test, room, write }) => `if (${test} && at + ${emitted.prefixLength} + ${room} < limit) {
      ${emitted.prefix}
      ${write}
    } else `,
  );

  const miss = `output.length = at; ${emitted.onMiss}`;
  const holdsPlainData = emitted.plan.alternatives.some(
    ({ kind }) => kind === 'any' || kind === 'record',
  );

  return `${attempts.join('')}{ ${holdsPlainData ? plainCode(generation, emitted, miss) : miss} }`;
}

/** Offers a value to the plain writer, and takes back the comma and key if that declines it. */
function plainCode(generation: Generation, emitted: EmittedValue, miss: string): string {
  const { planner, program, writerOf } = generation;
  const { plan, depth, prefix, prefixLength, onStopInside } = emitted;
  const plain = program.constant('plain', plainPlanOf(plan, planner, writerOf));

  return `const before = at;
    if (at + ${prefixLength} < limit) {
      ${prefix}
      at = putPlain(value${depth}, ${plain}, output, at, walk, levels - ${depth + 1});
    } else at = ${DECLINED};
    if (at === ${STOPPED}) { ${onStopInside} }
    if (at === ${DECLINED}) { at = before; ${miss} }`;
}

function listCases(generation: Generation, { plan, depth, onStopInside }: EmittedValue): Case[] {
  const list = plan.alternatives.find((each) => each.kind === 'list');
  const [items, item, index] = [`value${depth}`, `value${depth + 1}`, `index${depth}`];
  const test = listTest(plan, items, generation.planner);

  if (list === undefined || test === undefined || depth >= MAX_INLINE_LISTS) return [];

  const itemPlan = generation.program.constant('plan', list.item());
  const leave = (isEmpty: string): string =>
    `leaveList(walk, ${items}, ${itemPlan}, ${index}, ${item}, ${isEmpty}); ${onStopInside}`;

  const writeItem = valueCode(generation, {
    plan: list.item(),
    depth: depth + 1,
    prefix: `if (${index} > 0) ${putText(',')}`,
    prefixLength: 0,
    onMiss: leave(`${index} === 0`),
    onStopInside: leave('false'),
  });

  const write = `${putText('[')}
    for (let ${index} = 0; ${index} < ${items}.length; ${index}++) {
      const ${item} = ${items}[${index}];
      ${writeItem}
    }
    ${putText(']')}`;

  return [{ test: `levels > ${depth + 1} && ${test}`, room: '2', write }];
}

function objectCases(generation: Generation, { plan, depth, onStopInside }: EmittedValue): Case[] {
  const { program } = generation;
  const value = `value${depth}`;

  return plan.alternatives.flatMap((alternative) => {
    if (alternative.kind !== 'object') return [];

    const test = objectTest(plan, alternative, value, generation);

    if (test === undefined) return [];

    // Looked up when first called, since classes may hold each other.
    const writer = program.variable('writer');
    const layout = program.constant('layout', alternative.layout());

    const write = `${writer} ??= writerOf(${layout}, walk.planner);
      at = ${writer}(${value}, output, at, walk, levels - ${depth + 1});
      if (at === ${STOPPED}) { ${onStopInside} }`;

    return [{ test: `levels > ${depth + 1} && ${test}`, room: '2', write }];
  });
}
