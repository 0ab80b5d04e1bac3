import { pendingCheck } from '../../checks/pending.js';
import type { DescribedField } from '../../classes/describe-object.js';
import { at } from '../../messages/definition-error.js';
import type { Converter, DeclaredCheck, KeyConverter } from '../../plugins/points.js';
import { wordingOf } from '../../report/wording.js';
import type { Data } from '../../values/objects.js';
import { NO_SCOPE, type Context } from '../context.js';
import type {
  Build,
  CrossCheck,
  FieldCheck,
  FieldReader,
  ObjectFastPath,
  Reader,
} from '../reader.js';
import type { Run } from '../run.js';
import type { Siblings, TraceBranch } from '../trace.js';
import { crossChecksOf, dueAfter } from './cross-checks.js';
import { fieldChecksOf, isCheckable, shareValues, type FieldValues } from './field-checks.js';
import { keyMatcher, type KeyMatcher, type Match } from './key-matchers.js';

export interface FieldSetOptions {
  /** Names a field for a `DefinitionError`. */
  readonly label: (name: string) => string;
  readonly keyConverters: readonly KeyConverter[];
  /** The class's converters whose `to` is a field's type, and not the class. */
  readonly converters?: readonly Converter[];
  /** The class's checks that read only some of these fields, and so need no instance. */
  readonly classChecks?: readonly DeclaredCheck[];
  readonly ignoredKeys?: readonly string[];
  /** It reads a few keys, and leaves the others to a reader that comes after it. */
  readonly ignoresOthers?: boolean;
  /** The other keys are a shape's rest. */
  readonly hasRest?: boolean;
  readonly hasInitializer?: (name: string) => boolean;
  /** Is given the values of a read that failed, if checks will still be run on them. */
  readonly beforeChecksOfFailure?: (values: FieldValues) => void;
}

/** `undefined` is the key of a bare value. */
type SentKeys = readonly (string | undefined)[];

/** Reads an object's keys into a list of values: the fields of a class, or a function's arguments. */
export class FieldSet {
  readonly fieldReaders: readonly FieldReader[];
  readonly fields: readonly DescribedField[];
  readonly keys: KeyMatcher;

  /** A truthy value is not absent or empty, and so can skip the rules for those. */
  readonly #forPresent: readonly Reader[];
  readonly #checks: readonly FieldCheck[];
  readonly #crossChecks: readonly CrossCheck[];
  /** By field, those that are deferred once it is read. */
  readonly #crossChecksAfter: readonly (readonly CrossCheck[])[];
  readonly #options: FieldSetOptions;

  constructor(described: readonly DescribedField[], options: FieldSetOptions, context: Context) {
    const { label, converters = [], ignoredKeys = [], ignoresOthers = false } = options;
    const { classChecks = [], hasInitializer = () => false } = options;

    this.fields = context.byName
      ? described.map((field) => ({ ...field, inputKey: field.name }))
      : described;

    this.fieldReaders = this.fields.map((field) => {
      const { name, type, secret, inputKey: key } = field;
      const presence = { ...field, hasInitializer: hasInitializer(name) };
      const scope = {
        ...NO_SCOPE,
        converters: [...field.converters, ...converters],
        keyConverters: field.keyConverters,
      };

      return at(label(name), () => {
        const reader = context.place(type, scope, presence);

        return { name, type, secret, wording: wordingOf(type, field), key, reader };
      });
    });

    this.keys = keyMatcher(this.fields, {
      keyConverters: context.byName ? [] : options.keyConverters,
      ignoredKeys,
      refusesOthers: !ignoresOthers && !options.hasRest && !context.settings.superfluousKeys,
      ignoresRefusals: ignoresOthers,
    });

    this.#forPresent = this.fieldReaders.map(({ reader }) =>
      reader.fastPath?.kind === 'present' ? reader.fastPath.inner : reader,
    );
    this.#checks = fieldChecksOf(this.fields);
    this.#crossChecks = crossChecksOf(
      { fields: this.fields, places: this.fieldReaders, classChecks, label, hasInitializer },
      context,
    );
    this.#crossChecksAfter = this.fields.map((_field, index) =>
      this.#crossChecks.filter((check) => dueAfter(check) === index),
    );
    this.#options = options;
  }

  /** `undefined` if a field is named like `toString`: generated code would read an inherited value. */
  fastPath(build: Build, bare: ObjectFastPath['bare']): ObjectFastPath | undefined {
    const { fieldReaders } = this;

    if (fieldReaders.some(({ key, name }) => key in Object.prototype || name in Object.prototype)) {
      return undefined;
    }

    return {
      kind: 'object',
      class: undefined,
      bare,
      build,
      classChecks: [],
      fieldReaders,
      keys: this.keys.fastPath,
      checks: this.#checks,
      crossChecks: this.#crossChecks,
      shareAfterFault: this.#shareAfterFault.bind(this),
    };
  }

  /** Returns the fields' values, or `FAILED`. */
  read(source: Data, run: Run, depth: number): unknown {
    if (depth === 0) return run.tooDeep();

    const { keys, values, report } = this.keys.match(source);

    return this.#readInPlace(values, keys, run, depth - 1, report);
  }

  /** Like `read`, from values that were found some other way. It writes over them. */
  readValues(sent: unknown[], keys: SentKeys, run: Run, depth: number): unknown {
    return this.#readInPlace(sent, keys, run, depth, undefined);
  }

  #readInPlace(
    values: FieldValues,
    keys: SentKeys,
    run: Run,
    depth: number,
    report: Match['report'],
  ): unknown {
    const { fieldReaders } = this;
    const hasChecks = this.#checks.length + this.#crossChecks.length > 0;
    const checked = hasChecks ? checkedFields(values, keys) : undefined;
    let trace: TraceBranch | undefined;

    for (let index = 0; index < fieldReaders.length; index++) {
      const fieldReader = fieldReaders[index] as FieldReader;
      const sent = values[index];
      const reader = sent ? (this.#forPresent[index] as Reader) : fieldReader.reader;
      const result = reader.read(sent, run, depth);

      values[index] = result;

      if (sent !== undefined && keys[index] !== undefined) run.keysUsed++;

      if (run.trace !== undefined) {
        trace = run.branch(trace, keys[index], fieldReader, sent, result);

        if (run.isHalted) return run.finish(trace, values);
      }

      if (checked) {
        trace = this.#defer(checked, index, run, trace);
        trace = this.#deferAcross(checked, index, run, trace);
      }
    }

    if (checked) trace = this.#defer(checked, undefined, run, trace);
    if (report) trace = report(run, trace);

    if (checked && trace?.failed) this.#shareAfterFault(checked.siblings, values, run);
    else if (checked) shareValues(checked.siblings, this.fields, values);

    return run.finish(trace, values);
  }

  /** Defers the checks that report at their own `field`, or with none, those that report at a sibling. */
  #defer(
    { sent, values, keys, siblings }: CheckedFields,
    field: number | undefined,
    run: Run,
    earlier: TraceBranch | undefined,
  ): TraceBranch | undefined {
    let trace = earlier;

    for (const { rule, index, target } of this.#checks) {
      const isDue = index === target ? index === field : field === undefined;

      if (!isDue || !isCheckable(sent[index], values[index], run)) continue;

      const pending = pendingCheck(rule, values[index], siblings);

      trace = run.defer(trace, keys[target], this.fieldReaders[target], sent[target], pending);
    }

    return trace;
  }

  #deferAcross(
    { sent, values, keys, siblings }: CheckedFields,
    field: number,
    run: Run,
    earlier: TraceBranch | undefined,
  ): TraceBranch | undefined {
    let trace = earlier;

    for (const { rule, indexes, isDue, target, place } of this.#crossChecksAfter[field] ?? []) {
      if (!isDue(...indexes.map((index) => values[index]))) continue;

      const value = rule.check.fields ? undefined : indexes.map((index) => sent[index]);
      const pending = pendingCheck(rule, value, siblings);

      trace =
        target === undefined
          ? run.defer(trace, undefined, undefined, undefined, pending)
          : run.defer(trace, keys[target], place, sent[target], pending);
    }

    return trace;
  }

  #shareAfterFault(siblings: Siblings, values: FieldValues, run: Run): void {
    if (run.isHalted) return;

    shareValues(siblings, this.fields, values);
    this.#options.beforeChecksOfFailure?.(values);
  }
}

/** One read of fields that have checks. */
interface CheckedFields {
  readonly sent: readonly unknown[];
  readonly values: readonly unknown[];
  readonly keys: SentKeys;
  readonly siblings: Siblings;
}

function checkedFields(values: readonly unknown[], keys: SentKeys): CheckedFields {
  return {
    sent: values.slice(),
    values,
    keys,
    siblings: { allData: undefined, secrets: undefined },
  };
}
