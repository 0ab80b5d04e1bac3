import { DefinitionError } from '../../messages/definition-error.js';
import { showValue } from '../../messages/display.js';
import { fault, keyFaultOf } from '../../messages/fault.js';
import type { PathKey } from '../../messages/path.js';
import { wordingOf } from '../../report/wording.js';
import { signatureOf } from '../../signature/print.js';
import type { TypeKind, TypeNode } from '../../types/model.js';
import { STRING } from '../../types/nodes.js';
import { flatMembersOf, resolveType } from '../../types/resolve.js';
import { isData, isMap, isObject, setOwn, type Data } from '../../values/objects.js';
import { itemScope, type Context, type Scope } from '../context.js';
import { literalsOf, NOT_AN_OBJECT, takesNumbersAsText } from '../kinds.js';
import type { Reader, RecordFastPath } from '../reader.js';
import { FAILED, type Read, type Run } from '../run.js';
import type { TraceBranch } from '../trace.js';
import { repeatFinder } from './distinct.js';

const KEY_KINDS: readonly TypeKind[] = ['string', 'int', 'number', 'literal', 'enum', 'standard'];

export function recordReader(type: TypeNode<'record'>, scope: Scope, context: Context): Reader {
  if (!flatMembersOf(type.key).every(({ kind }) => KEY_KINDS.includes(kind))) {
    throw new DefinitionError(
      `A record's keys are strings or integers, not ${signatureOf(type.key)}. Use t.map() for others.`,
    );
  }

  const entries = entriesOf(type, scope, context, RECORD);
  const { readKey, item, min, tooShort } = entries;
  const textKey = hasOnlyTexts(type.key) ? context.key(type.key) : undefined;

  return context.generated({
    fastPath: { kind: 'record', textKey, readKey, item, min, tooShort },
    read: entriesRead(entries, RECORD, () => undefined),
  });
}

export function mapReader(type: TypeNode<'map'>, scope: Scope, context: Context): Reader {
  return {
    read: entriesRead(entriesOf(type, scope, context, MAP), MAP, () => repeatFinder(context)),
  };
}

function hasOnlyTexts(key: TypeNode): boolean {
  return flatMembersOf(key).every(
    (each) =>
      (each.kind === 'string' && !takesNumbersAsText(each)) ||
      literalsOf(each)?.every((value) => typeof value === 'string'),
  );
}

interface Store<Target> {
  create(): Target;
  has(target: Target, key: unknown): boolean;
  set(target: Target, key: unknown, value: unknown): unknown;
}

const RECORD: Store<Data> = {
  create: () => ({}),
  has: (record, key) => Object.hasOwn(record, key as string),
  set: (record, key, value) => setOwn(record, String(key), value),
};

const MAP: Store<Map<unknown, unknown>> = {
  create: () => new Map(),
  has: (map, key) => map.has(key),
  set: (map, key, value) => map.set(key, value),
};

type IsRepeat = ((key: unknown) => boolean) | undefined;

interface Entries<Target> extends Pick<RecordFastPath, 'item' | 'min' | 'tooShort'> {
  readonly readKey: (
    sentKey: unknown,
    target: Target,
    run: Run,
    depth: number,
    isRepeat?: IsRepeat,
  ) => unknown;
}

function entriesOf<Target>(
  type: TypeNode<'record' | 'map'>,
  scope: Scope,
  context: Context,
  store: Store<Target>,
): Entries<Target> {
  const { min = 0 } = type.kind === 'record' ? type : {};
  const read = keyRead(type.key, context);

  return {
    min,
    tooShort: fault('too_short', { min, unit: 'items' }),
    item: {
      type: type.value,
      wording: wordingOf(type.value),
      reader: context.place(type.value, itemScope(scope, type, context)),
    },
    readKey(sentKey, target, run, depth, isRepeat) {
      const key = read(sentKey, run, depth);

      if (key !== FAILED && !store.has(target, key) && !isRepeat?.(key)) return key;

      const code = key === FAILED ? 'invalid_key' : 'key_collision';

      return run.fail(keyFaultOf(code, pathStep(sentKey)));
    },
  };
}

function entriesRead<Target>(
  { readKey, item, min, tooShort }: Entries<Target>,
  store: Store<Target>,
  repeats: () => IsRepeat,
): Read {
  return (source, run, depth) => {
    if (!isMap(source) && !isData(source)) return run.fail(NOT_AN_OBJECT);
    if (depth === 0) return run.tooDeep();

    const target = store.create();
    const isRepeat = repeats();
    let trace: TraceBranch | undefined;
    let count = 0;

    for (const sentKey of isMap(source) ? source.keys() : Object.keys(source)) {
      const value: unknown = isMap(source) ? source.get(sentKey) : source[sentKey as string];

      if (run.isHalted) break;
      if (value === undefined) continue;

      const step = pathStep(sentKey);
      const key = readKey(sentKey, target, run, depth - 1, isRepeat);
      count++;
      trace = run.branch(trace, step, undefined, undefined, key);

      if (key === FAILED) continue;

      const result = item.reader.read(value, run, depth - 1);
      trace = run.branch(trace, step, item, value, result);

      if (result !== undefined) store.set(target, key, result);
    }

    if (count < min) trace = run.join(trace, run.fail(tooShort));

    return run.finish(trace, target);
  };
}

function pathStep(key: unknown): PathKey {
  if (typeof key === 'string' || typeof key === 'number') return key;

  return isObject(key) ? showValue(key) : String(key);
}

/** An object's keys are all text, so one that spells a number or a boolean may stand for it. */
function keyRead(type: TypeNode, context: Context): Read {
  const reader = context.key(type);
  const takesAnyText = resolveType(type) === STRING;

  return (key, run, depth) => {
    if (takesAnyText && typeof key === 'string') return key;

    let attempt = run.attempt(reader, key, depth);

    if (attempt.result === FAILED && typeof key === 'string') {
      const spelled = [Number(key), true, false].find((value) => String(value) === key);

      if (spelled !== undefined) attempt = run.attempt(reader, spelled, depth);
    }

    return attempt.result === FAILED ? FAILED : run.commit(attempt);
  };
}
