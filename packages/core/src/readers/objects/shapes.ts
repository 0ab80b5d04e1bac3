import type { TypeNode } from '../../types/model.js';
import { asData, isData, setOwn, type Data } from '../../values/objects.js';
import { recordReader } from '../collections/records.js';
import { NO_SCOPE, type Context, type Scope } from '../context.js';
import { NOT_AN_OBJECT } from '../kinds.js';
import type { Reader } from '../reader.js';
import { FAILED, type Run } from '../run.js';
import { FieldSet } from './field-set.js';
import { keyFault } from './key-matchers.js';

export function shapeReader(type: TypeNode<'shape'>, scope: Scope, context: Context): Reader {
  const { fields, keyConverters, rest } = context.describe(type, scope.keyConverters);
  const { ignoredKeys } = scope;
  const options = { label: (name: string) => `The key "${name}"`, keyConverters, ignoredKeys };
  const fieldSet = new FieldSet(fields, { ...options, hasRest: rest !== undefined }, context);

  const declared = context.generated({
    fastPath: fieldSet.fastPath({ kind: 'plain' }, 'none'),
    read(value, run, depth) {
      const source = asData(value);

      if (source === undefined) return run.fail(NOT_AN_OBJECT);

      const values = fieldSet.read(source, run, depth);

      return values === FAILED ? FAILED : toObject(fieldSet, values as unknown[]);
    },
  });

  return rest ? openReader(declared, fieldSet, rest, context) : declared;
}

function toObject({ fieldReaders }: FieldSet, values: readonly unknown[]): Data {
  const result: Data = {};

  fieldReaders.forEach(({ name }, index) => {
    if (values[index] !== undefined) setOwn(result, name, values[index]);
  });

  return result;
}

/** Adds the keys that a shape doesn't declare, as a record. */
function openReader(
  declared: Reader,
  fieldSet: FieldSet,
  rest: TypeNode<'record'>,
  context: Context,
): Reader {
  const record = recordReader(rest, NO_SCOPE, context);
  const names = new Set(fieldSet.fieldReaders.map(({ name }) => name));

  function readOthers(source: Data, result: unknown, run: Run, depth: number): unknown {
    const keys = Object.keys(source).filter(fieldSet.keys.isOther);
    const sent = new Map(keys.map((key) => [key, source[key]]));
    let trace = run.join(undefined, result);

    // Where keys are converted, another key may be spelled as a field's name, and must not replace it.
    for (const name of names) {
      if (sent.delete(name)) trace = keyFault('key_collision', name, run, trace);
    }

    const others = record.read(sent, run, depth);
    run.keysUsed += sent.size;
    trace = run.join(trace, others);

    for (const [key, value] of trace?.failed ? [] : Object.entries(others as Data)) {
      if (!names.has(key)) setOwn(result as Data, key, value);
    }

    return run.finish(trace, result);
  }

  return {
    read(value, run, depth) {
      const source = asData(value) ?? value;
      const result = declared.read(source, run, depth);

      return isData(source) && !run.isHalted ? readOthers(source, result, run, depth) : result;
    },
  };
}
