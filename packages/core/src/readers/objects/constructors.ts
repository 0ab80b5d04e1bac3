// The choice among several ways to build one type.
import type { DescribedField } from '../../classes/describe-object.js';
import { DefinitionError } from '../../messages/definition-error.js';
import { fault } from '../../messages/fault.js';
import type { ResolvedType } from '../../types/model.js';
import { isSubtype } from '../../types/subtype.js';
import type { Context } from '../context.js';
import { choicesOf, expectedKind } from '../kinds.js';
import type { Reader } from '../reader.js';
import { tryingReader } from '../repeats.js';
import { FAILED, isFatal } from '../run.js';
import type { Factory } from './factories.js';

/** Any other kind ranks before these. */
const SCALAR_RANKS = ['int', 'number', 'string', 'boolean'];

export function choosingReader(
  type: ResolvedType,
  factories: readonly Factory[],
  context: Context,
): Reader {
  refuseTwins(factories, context);

  const noMatch = fault('no_constructor_match', { allowed: choicesOf(type, context) });
  const rankOf = ({ fields }: Factory): number =>
    fields.reduce(
      (sum, each) => sum + SCALAR_RANKS.indexOf(expectedKind(each.type, context)) + 1,
      0,
    );

  const ranked = [...factories]
    .sort(
      (first, second) =>
        rankOf(first) - rankOf(second) || first.fields.length - second.fields.length,
    )
    .map((factory) => ({ factory, reader: context.generated(valuesReader(factory)) }));

  return tryingReader((value, run, depth) => {
    const counts = ranked.map(({ factory }) => factory.count(value));

    for (let left = ranked.length; left > 0; left--) {
      const { factory, reader } = ranked[takeLargest(counts)] as (typeof ranked)[number];
      const attempt = run.attempt(reader, value, depth);

      if (isFatal(attempt)) return run.commit(attempt);

      // What the chosen constructor refuses is refused: the next one doesn't get a turn.
      if (attempt.result !== FAILED) return factory.build(run.commit(attempt), value, run);
    }

    return run.fail(noMatch);
  });
}

/** Reads a factory's fields, and builds nothing. */
function valuesReader({ read, fastPath }: Factory): Reader {
  return { read, fastPath: fastPath && { ...fastPath, build: { kind: 'values' } } };
}

/** Returns the index of the first of the largest counts, and strikes that count out. */
function takeLargest(counts: number[]): number {
  let largest = 0;

  for (let index = 1; index < counts.length; index++) {
    if ((counts[index] as number) > (counts[largest] as number)) largest = index;
  }

  counts[largest] = -1;

  return largest;
}

function refuseTwins(factories: readonly Factory[], context: Context): void {
  const isSame = (first: DescribedField, second: DescribedField): boolean =>
    first.inputKey === second.inputKey &&
    isSubtype(first.type, second.type, context) &&
    isSubtype(second.type, first.type, context);

  for (const [index, factory] of factories.entries()) {
    const twin = factories
      .slice(0, index)
      .find(
        ({ fields }) =>
          fields.length === factory.fields.length &&
          fields.every((field) => factory.fields.some((other) => isSame(field, other))),
      );

    if (twin !== undefined && factory.fields.length > 0) {
      throw new DefinitionError(
        `The constructors ${twin.name} and ${factory.name} take the same input, so they can't be told apart. Remove one, or change a parameter's name or type.`,
      );
    }
  }
}
