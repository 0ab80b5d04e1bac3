// Writes the code that defers an object's checks. They run after the walk, as the readers' do.
import { pendingCheck } from '../checks/pending.js';
import { dueAfter } from '../readers/objects/cross-checks.js';
import { isCheckable, shareDefault } from '../readers/objects/field-checks.js';
import type { ClassCheck, CrossCheck, FieldCheck } from '../readers/reader.js';
import type { CheckRule } from '../readers/trace.js';
import { outputsOf, plainObject, propertyOf, type Field, type Fields } from './fields.js';
import { literal, type Program } from './program.js';

/** Each method returns the code for one moment in the read of an object, or `''` with no checks. */
export class ObjectChecks {
  readonly #object: Fields;
  readonly #trace: string;
  readonly #program: Program;
  /** The variable that the checks on fields share. `undefined` if there are none. */
  readonly #siblings: string | undefined;

  constructor(object: Fields, trace: string, program: Program) {
    const { checks, crossChecks } = object.fastPath;

    this.#object = object;
    this.#trace = trace;
    this.#program = program;
    this.#siblings =
      checks.length + crossChecks.length > 0 ? program.variable('siblings') : undefined;
  }

  start(): string {
    return this.#withSiblings(
      (siblings) => `const ${siblings} = { allData: undefined, secrets: undefined };`,
    );
  }

  /** Follows the read of a field, so that errors keep field order. */
  deferOwn(field: number): string {
    const across = this.#object.fastPath.crossChecks.filter((check) => dueAfter(check) === field);

    return [
      this.#deferWhere(({ index, target }) => index === field && target === field),
      ...across.map((check) => this.#deferAcross(check)),
    ].join('\n');
  }

  deferRedirected(): string {
    return this.#deferWhere(({ index, target }) => index !== target);
  }

  shareAfterFault(): string {
    const { fastPath, fields } = this.#object;

    return this.#withSiblings(
      (siblings) =>
        `${this.#program.bind(fastPath.shareAfterFault)}(${siblings}, ${outputsOf(fields)}, run);`,
    );
  }

  /** With no trace, no check was deferred, and so none will read the values. */
  shareValues(): string {
    const { fields } = this.#object;
    const secrets = fields.filter(({ place }) => place.secret);

    return this.#withSiblings(
      (siblings) => `let allData;

        if (${this.#trace} !== undefined) {
          ${plainObject(fields.map(propertyOf), 'allData')}
          ${siblings}.allData = allData;
          ${secrets.length > 0 ? `${siblings}.secrets = ${outputsOf(secrets)};` : ''}
        }`,
    );
  }

  /** Follows the construction, since an initializer's value is only known then. */
  shareDefaults(): string {
    return this.#withSiblings(() => `if (allData !== undefined) { ${this.#shareDefaults()} }`);
  }

  deferClassChecks(): string {
    const deferrals = this.#object.fastPath.classChecks.map((each) => this.#deferOnClass(each));

    // A setter may have refused its value.
    return deferrals.length > 0 ? `if (!${this.#trace}?.failed) { ${deferrals.join('\n')} }` : '';
  }

  #withSiblings(write: (siblings: string) => string): string {
    return this.#siblings === undefined ? '' : write(this.#siblings);
  }

  #shareDefaults(): string {
    const { fastPath, fields, value } = this.#object;
    const { build } = fastPath;
    const properties = fields.map(propertyOf);

    if (build.kind === 'values') return `${value.output}.allData = allData;`;

    const names = build.kind === 'assign' ? build.defaulted : properties.map(({ name }) => name);

    const shares = names.map((name) => {
      const property = properties.find((each) => each.name === name);
      const share = `${this.#program.bind(shareDefault)}(allData, ${literal(name)}, ${value.output});`;

      if (property === undefined) return share;

      return property.isThere === 'always' ? '' : `if (${property.value} === undefined) ${share}`;
    });

    return shares.join('\n');
  }

  #deferWhere(isDue: (check: FieldCheck) => boolean): string {
    const { fastPath, fields } = this.#object;

    const deferrals = fastPath.checks.filter(isDue).map(({ rule, index, target }) => {
      const { input, output } = fields[index] as Field;

      return `if (${this.#program.bind(isCheckable)}(${input}, ${output}, run)) {
        ${this.#defer(rule, output, this.#siblings, fields[target])}
      }`;
    });

    return deferrals.join('\n');
  }

  #deferAcross({ rule, indexes, isDue, target, place }: CrossCheck): string {
    const { fields } = this.#object;
    const read = indexes.map((index) => fields[index] as Field);
    const value = rule.check.fields
      ? pickedOf(read)
      : `[${read.map(({ input }) => input).join(', ')}]`;
    const field = target === undefined ? undefined : fields[target];

    return `if (${this.#program.bind(isDue)}(${read.map(({ output }) => output).join(', ')})) {
      ${this.#defer(rule, value, this.#siblings, field && place && { ...field, place })}
    }`;
  }

  #deferOnClass({ rule, target, defer }: ClassCheck): string {
    const { fastPath, fields, value, isBare } = this.#object;

    if (target === undefined || isBare)
      return this.#defer(rule, value.output, undefined, undefined);

    const field = fields.find(({ place }) => place.key === target.inputKey);

    if (field !== undefined && fastPath.keys.kind === 'fixed') {
      return this.#defer(rule, value.output, undefined, { ...field, place: target });
    }

    return `${this.#trace} = ${this.#program.bind(defer)}(${value.output}, ${value.input}, run, ${this.#trace});`;
  }

  /** With no `target`, the error is about the object itself. */
  #defer(
    rule: CheckRule,
    value: string,
    siblings: string | undefined,
    target: (Pick<Field, 'key' | 'input'> & { readonly place: object }) | undefined,
  ): string {
    const program = this.#program;
    const pending = `${program.bind(pendingCheck)}(${program.bind(rule)}, ${value}, ${siblings})`;
    const place = target
      ? `${target.key}, ${program.bind(target.place)}, ${target.input}`
      : 'undefined, undefined, undefined';

    return `${this.#trace} = run.defer(${this.#trace}, ${place}, ${pending});`;
  }
}

/** An expression for the object of some fields' values, or `undefined` if a default may yet fill one in. */
function pickedOf(fields: readonly Field[]): string {
  const tests = fields.map(({ output }) => `${output} !== undefined`);
  const entries = fields.map(({ place, output }) => `${literal(place.name)}: ${output}`);

  return `(${tests.join(' && ')} ? { ${entries.join(', ')} } : undefined)`;
}
