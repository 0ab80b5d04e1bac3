// Writes the path that ordinary valid input takes. Whatever leaves that path goes to the closure
// reader of that one value, which casts it or reports it, so no rule stands here a second time.
import { parseIso } from '../dates/iso.js';
import type { ListPlan, ObjectPlan, Plan, Reader, TaggedPlan } from '../readers/reader.js';
import type { Place } from '../readers/trace.js';
import { construction } from './construction.js';
import { literal, Program } from './program.js';
import { scalarTest } from './scalars.js';

/** Past this many fields, nested objects are called and not inlined: engines skip huge functions. */
const MOST_INLINED_FIELDS = 40;

/** The variables of one value: where it is, where its result goes, and how deep it lies. */
interface Value {
  readonly input: string;
  readonly output: string;
  readonly level: number;
}

/** The variable that gathers a container's branches, and the label that ends its read. */
interface Parent {
  readonly trace: string;
  readonly exit: string;
}

export class Emitter {
  readonly program = new Program();
  /** How many levels the code goes down without asking a reader. */
  deepest = 0;

  readonly #open = new Set<Plan>();
  #fields = 0;

  /** Code that sets a value's output. `miss` reads it by closure; `after` follows any other read. */
  value(plan: Plan | undefined, value: Value, miss: string, after: string): string {
    const { input, output } = value;
    const otherwise = `{ ${miss} ${after} }`;

    switch (plan?.kind) {
      case 'present': {
        const rest = this.value(plan.inner.plan, value, miss, after);

        return plan.staysAbsent ? `if (${input} !== undefined) { ${rest} }` : rest;
      }
      case 'nullable':
        return `if (${input} === null) ${output} = null;
          else { ${this.value(plan.inner.plan, value, miss, after)} }`;
      case 'scalar':
        return `if (${scalarTest(plan.type, input, this.program)}) ${output} = ${input};
          else ${otherwise}`;
      case 'iso-date':
        return `if (typeof ${input} === 'string') ${output} = ${this.program.bind(parseIso)}(${input});
          if (${output} === undefined) ${otherwise}`;
      default:
        return (plan && this.#container(plan, value, miss, after)) ?? otherwise;
    }
  }

  #container(
    plan: ListPlan | ObjectPlan | TaggedPlan,
    value: Value,
    miss: string,
    after: string,
  ): string | undefined {
    const size = plan.kind === 'object' ? plan.slots.length : 1;

    if (this.#open.has(plan)) return undefined;
    if (this.#fields > 0 && this.#fields + size > MOST_INLINED_FIELDS) return undefined;

    this.#open.add(plan);
    this.#fields += size;
    this.deepest = Math.max(this.deepest, value.level + 1);

    const code =
      plan.kind === 'tagged'
        ? this.#tagged(plan, value, miss)
        : `if (${this.#guard(plan, value.input)}) { ${this.#gathering(plan, value)} } else { ${miss} }`;

    this.#open.delete(plan);

    return `${code}\n${after}`;
  }

  #guard(plan: ListPlan | ObjectPlan, input: string): string {
    if (plan.kind === 'object')
      return plainObjectTest(
        input,
        plan.slots.map(({ key }) => key),
      );

    const tests = [`Array.isArray(${input}) && ${input}.constructor === Array`];

    if (plan.min > 0) tests.push(`${input}.length >= ${literal(plan.min)}`);
    if (plan.max < Infinity) tests.push(`${input}.length <= ${literal(plan.max)}`);

    return tests.join(' && ');
  }

  #gathering(plan: ListPlan | ObjectPlan, value: Value): string {
    const parent = { trace: this.program.variable('trace'), exit: this.program.variable('exit') };
    const body =
      plan.kind === 'list' ? this.#list(plan, value, parent) : this.#object(plan, value, parent);

    return `let ${parent.trace};
      ${parent.exit}: { ${body} }
      if (${parent.trace} !== undefined) ${value.output} = run.finish(${parent.trace}, ${value.output});`;
  }

  #list(plan: ListPlan, { input, output, level }: Value, parent: Parent): string {
    const index = this.program.variable('index');
    const length = this.program.variable('length');
    const items = this.program.variable('items');
    const item = this.#childOf(level);

    // An engine may learn to put `new Array` among the old objects, which keeps dead items alive.
    return `const ${items} = ${input}.slice();
      const ${length} = ${items}.length;

      for (let ${index} = 0; ${index} < ${length}; ${index}++) {
        const ${item.input} = ${items}[${index}];
        ${this.#child(plan.item, plan.place, index, item, parent)}
        ${items}[${index}] = ${item.output};
      }

      ${output} = ${items};`;
  }

  #object(plan: ObjectPlan, { input, output, level }: Value, parent: Parent): string {
    const used = this.program.variable('used');
    const children = plan.slots.map((slot) => ({ slot, ...this.#childOf(level) }));

    const reads = children.map(
      (child) => `const ${child.input} = ${input}[${literal(child.slot.key)}];
        ${this.#child(child.slot.reader, child.slot, literal(child.slot.key), child, parent)}`,
    );

    const counts = children.map((child) => `(${child.input} === undefined ? 0 : 1)`);

    return `${reads.join('\n')}
      const ${used} = ${['0', ...counts].join(' + ')};
      ${this.#otherKeys(plan, input, used, parent)}
      if (${parent.trace} !== undefined && ${parent.trace}.failed) break ${parent.exit};
      ${construction(plan, children, output, this.program)}`;
  }

  /** A source with as many keys as were used has no other. */
  #otherKeys({ reportOthers }: ObjectPlan, input: string, used: string, { trace }: Parent): string {
    if (reportOthers === undefined) return `run.keysUsed += ${used};`;

    const count = this.program.variable('count');

    return `let ${count} = 0;
      for (const key in ${input}) ${count}++;
      if (${count} !== ${used}) ${trace} = ${this.program.bind(reportOthers)}(${input}, run, ${trace});`;
  }

  #tagged({ key, members }: TaggedPlan, value: Value, miss: string): string {
    // Empty text may count as missing, which is the closure's to say.
    const known = [...members].filter(([tag]) => tag !== undefined && tag !== '');
    const indexes = this.program.bind(new Map(known.map(([tag], index) => [tag, index])));
    const index = `${indexes}.get(${value.input}[${literal(key)}])`;
    const cases = known.map(
      ([, member], each) => `case ${each}: ${this.#call(member, value)} break;`,
    );

    return `switch (${plainObjectTest(value.input, [key])} ? ${index} : -1) {
      ${cases.join('\n')}
      default: ${miss}
    }`;
  }

  #childOf(level: number): Value {
    return {
      input: this.program.variable('input'),
      output: this.program.variable('output'),
      level: level + 1,
    };
  }

  #child(reader: Reader, place: Place, key: string, child: Value, { trace, exit }: Parent): string {
    const branch = `if (run.trace !== undefined) {
      ${trace} = run.branch(${trace}, ${key}, ${this.program.bind(place)}, ${child.input}, ${child.output});
      if (run.isHalted) break ${exit};
    }`;

    return `let ${child.output};
      ${this.value(reader.plan, child, this.#call(reader, child), branch)}`;
  }

  #call(reader: Reader, { input, output, level }: Value): string {
    return `${output} = ${this.program.bind(reader)}.read(${input}, run, depth - ${level});`;
  }
}

/**
 * True of an object whose keys can be read without meeting an inherited one. An optimising engine
 * folds most of this away, once reading `constructor` has told it the object's layout.
 */
function plainObjectTest(input: string, keys: readonly string[]): string {
  return [
    `typeof ${input} === 'object' && ${input} !== null`,
    `${input}.constructor === Object && Object.getPrototypeOf(${input}) === Object.prototype`,
    ...keys.map((key) => `!(${literal(key)} in Object.prototype)`),
  ].join(' && ');
}
