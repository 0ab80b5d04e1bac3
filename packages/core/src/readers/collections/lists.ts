import { fault } from '../../messages/fault.js';
import { wordingOf } from '../../report/wording.js';
import type { TypeNode } from '../../types/model.js';
import { isData, isIterable, isObject } from '../../values/objects.js';
import { itemScope, type Context, type Scope } from '../context.js';
import { invalidType } from '../kinds.js';
import type { ItemReader, Reader, ReportRepeats } from '../reader.js';
import { once, withoutLoops } from '../repeats.js';
import { FAILED, type Read, type Run } from '../run.js';
import type { TraceBranch } from '../trace.js';
import { repeatFinder } from './distinct.js';
import { repeatsReporter } from './unique.js';

const NOT_A_LIST = invalidType('list');

/** The steps of the items' paths. By default they are the indexes. */
type Keys = readonly (string | undefined)[] | undefined;

type ReadItems = (items: readonly unknown[], keys: Keys, run: Run, depth: number) => unknown;

export function listReader(type: TypeNode<'list' | 'set'>, scope: Scope, context: Context): Reader {
  const { min = 0, max = Infinity } = type.kind === 'list' ? type : {};
  const item = itemReader(type.item, itemScope(scope, type, context), context);
  const reportRepeats = type.kind === 'list' ? repeatsReporter(type, item, context) : undefined;
  const read = itemsRead(min, max, () => item, reportRepeats);
  const takesLone = context.settings.textValues;

  return context.generated({
    fastPath: { kind: 'list', item, min, max, takesLone, reportRepeats },
    read: sequenceRead(read, max, context),
  });
}

function itemReader(type: TypeNode, scope: Scope, context: Context): ItemReader {
  const reader = context.place(type, scope);

  return { type, wording: wordingOf(type), wordedByList: 'scalars', reader };
}

export function setReader(type: TypeNode<'set'>, scope: Scope, context: Context): Reader {
  const list = listReader(type, scope, context);

  return {
    read(value, run, depth) {
      const items = list.read(value, run, depth);

      if (items === FAILED) return FAILED;
      if (!(items as unknown[]).some(isObject)) return new Set(items as unknown[]);

      const isRepeat = repeatFinder(context);

      return new Set((items as unknown[]).filter((item) => !isRepeat(item)));
    },
  };
}

export function tupleReader(tuple: TypeNode<'tuple'>, scope: Scope, context: Context): Reader {
  const { items, rest } = tuple;
  const inner = itemScope(scope, tuple, context);
  const max = rest === undefined ? items.length : Infinity;
  const places = [...items, ...(rest ? [rest] : [])].map((type) =>
    itemReader(type, inner, context),
  );
  const read = itemsRead(0, max, (index) => places[Math.min(index, items.length)] as ItemReader);

  // Every place is read, so that each one that is absent gets its default or its message.
  const readPlaces: ReadItems = (sent, keys, run, depth) => {
    const padded = sent.length < items.length ? items.map((_type, index) => sent[index]) : sent;
    const result = read(padded, keys, run, depth);

    while (Array.isArray(result) && result.length > sent.length) {
      if (result.at(-1) !== undefined) break;

      result.pop();
    }

    return result;
  };

  return context.generated({
    fastPath: rest === undefined ? { kind: 'tuple', items: places } : undefined,
    read: sequenceRead(readPlaces, max, context),
  });
}

/** Finds the items in whatever may serve as a list. */
function sequenceRead(read: ReadItems, max: number, { settings }: Context): Read {
  const readLone = withoutLoops(
    (value, run, depth) => read([value], [undefined], run, depth),
    NOT_A_LIST,
  );

  return (value, run, depth) => {
    if (Array.isArray(value)) return read(value, undefined, run, depth);
    if (isIterable(value)) return read(collect(value, max, run), undefined, run, depth);

    if (settings.nonSequentialLists && isData(value)) {
      run.casts++;

      return read(Object.values(value), Object.keys(value), run, depth);
    }

    if (!settings.textValues || value === null) return run.fail(NOT_A_LIST);

    run.casts++;

    return readLone(value, run, depth);
  };
}

/** Takes one item more than `max` at most, since an iterable may never end. */
function collect(iterable: Iterable<unknown>, max: number, run: Run): unknown[] {
  // A generator gives its items only once, and the next member of a union needs them too.
  const { iterator, items } = once(run, collect, iterable, () => ({
    iterator: iterable[Symbol.iterator](),
    items: [] as unknown[],
  }));

  while (items.length <= max) {
    const next = iterator.next();

    if (next.done) return items;

    items.push(next.value);
  }

  if (run.memory === undefined) iterator.return?.();

  return items;
}

function itemsRead(
  min: number,
  max: number,
  itemAt: (index: number) => ItemReader,
  reportRepeats?: ReportRepeats,
): ReadItems {
  const tooShort = fault('too_short', { min, unit: 'items' });
  const tooLong = fault('too_long', { max, unit: 'items' });

  return (items, keys, run, depth) => {
    if (depth === 0) return run.tooDeep();
    if (items.length > max) return run.fail(tooLong);

    const results: unknown[] = [];
    let trace: TraceBranch | undefined;

    if (items.length < min) trace = run.join(undefined, run.fail(tooShort));

    for (let index = 0; index < items.length && !run.isHalted; index++) {
      const item = itemAt(index);
      const value = items[index];
      const result = item.reader.read(value, run, depth - 1);

      if (run.trace !== undefined) {
        const key = keys !== undefined && index < keys.length ? keys[index] : index;

        trace = run.branch(trace, key, item, value, result);
      }

      results.push(result);
    }

    if (reportRepeats && !run.isHalted) trace = reportRepeats(results, items, keys, run, trace);

    return run.finish(trace, results);
  };
}
