// A factory is one way to build an object: by assigning its fields, or by calling a constructor.
import type { DescribedField, DescribedFunction } from '../../classes/describe-object.js';
import { flatMembersOf } from '../../types/resolve.js';
import { refusePromise } from '../../values/callbacks.js';
import { asData, isData, isMap } from '../../values/objects.js';
import type { Context } from '../context.js';
import { kindOf, NOT_AN_OBJECT } from '../kinds.js';
import type { Build, CallingBuild, ObjectFastPath, Reader } from '../reader.js';
import { withoutLoops } from '../repeats.js';
import { FAILED, type Read, type Run } from '../run.js';
import { secretsAmong, shareDefaults } from './field-checks.js';
import { FieldSet, type FieldSetOptions } from './field-set.js';

export interface Factory {
  readonly name: string;
  readonly fields: readonly DescribedField[];
  /** How many of its fields a value supplies. */
  readonly count: (value: unknown) => number;
  /** Gives the values of its fields, or `FAILED`. None of the user's constructors has run yet. */
  readonly read: Read;
  /** Makes the object from what `read` gave. The run still holds that read's trace. */
  readonly build: (values: unknown, source: unknown, run: Run) => unknown;
  /** That of `read` and `build` together. */
  readonly fastPath: ObjectFastPath | undefined;
}

export function factoryReader({ read, build, fastPath }: Factory): Reader {
  return {
    fastPath,
    read(value, run, depth) {
      const values = read(value, run, depth);

      return values === FAILED ? FAILED : build(values, value, run);
    },
  };
}

interface FactoryInput extends Pick<Factory, 'fields' | 'count' | 'read'> {
  readonly isBare: (value: unknown) => boolean;
  readonly fastPathFor: (build: Build) => ObjectFastPath | undefined;
}

/** Reads a set of fields from an object or, if `takesBare`, from the value of its only field. */
export function factoryInput(fieldSet: FieldSet, takesBare: boolean): FactoryInput {
  const { fields } = fieldSet;
  const members = takesBare ? fields.flatMap(({ type }) => flatMembersOf(type)) : [];
  const takesObject = members.some((each) => isObjectKind(kindOf(each)) && !isChoice(each.kind));
  const takesList = members.some((each) => kindOf(each) === 'list');

  function isBare(value: unknown): boolean {
    if (!takesBare) return false;
    if (!isData(value)) return !isMap(value) || takesObject || takesList;

    return takesObject && fieldSet.keys.countIn(value) === 0 && Object.keys(value).length > 0;
  }

  const readBare = withoutLoops(
    (value, run, depth) => fieldSet.readValues([value], [undefined], run, depth),
    NOT_AN_OBJECT,
  );

  return {
    fields,
    isBare,
    fastPathFor: (build) =>
      fieldSet.fastPath(build, takesObject ? 'any' : takesBare ? 'not objects' : 'none'),
    count: (value) => (isBare(value) ? 1 : fieldSet.keys.countIn(asData(value) ?? {})),
    read(value, run, depth) {
      if (isBare(value)) return readBare(value, run, depth);

      const source = asData(value);

      return source ? fieldSet.read(source, run, depth) : run.fail(NOT_AN_OBJECT);
    },
  };
}

function isObjectKind(kind: string): boolean {
  return kind === 'object' || kind === 'json' || kind === 'value';
}

function isChoice(kind: string): boolean {
  return kind === 'literal' || kind === 'enum';
}

export function functionFactory(
  { name, parameters, call, constructs }: DescribedFunction,
  options: Omit<FieldSetOptions, 'label'>,
  context: Context,
): Factory {
  const label = (parameter: string): string => `${name}(${parameter})`;
  const fieldSet = new FieldSet(parameters, { ...options, label }, context);
  const names = parameters.map((parameter) => parameter.name);
  const hasRest = parameters.at(-1)?.rest === true;
  const input = factoryInput(fieldSet, parameters.length === 1);

  const faultFor: CallingBuild['faultFor'] = (error, values, run) =>
    run.faultFor(error, secretsAmong(values, parameters));

  return {
    ...input,
    name,
    fastPath: input.fastPathFor({ kind: 'call', name, call, class: constructs, hasRest, faultFor }),
    build(read, _source, run) {
      const values = read as unknown[];
      const spread = hasRest ? values.slice(0, -1).concat(values.at(-1)) : values;

      try {
        const built = refusePromise(call(...spread), name);

        shareDefaults(values, names, built);

        return built;
      } catch (error) {
        return run.failAfter(faultFor(error, values, run));
      }
    },
  };
}
