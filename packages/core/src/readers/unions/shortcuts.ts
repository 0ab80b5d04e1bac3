// Finds the members of a union that need no ranking, since no other member could win their input.
import type { Fault } from '../../messages/fault.js';
import { typeofNames } from '../kinds.js';
import type { Reader, UnionFastPath } from '../reader.js';

export type InputKind = 'scalar' | 'list' | 'object';

interface Member {
  readonly reader: Reader;
  readonly inputKind: InputKind | undefined;
}

/**
 * `members` are in the order that they are tried. `noMatch` is the union's error, and is left out
 * where values are coerced, since any scalar may then take any other's input.
 */
export function unionFastPath(
  members: readonly Member[],
  noMatch: Fault | undefined,
): UnionFastPath {
  const isScalar = ({ reader, inputKind }: Member): boolean =>
    inputKind === 'scalar' && reader.fastPath?.kind === 'scalar';

  const hasOthers = !members.every(isScalar);
  const refined = noMatch && refinedMembers(members, noMatch);

  if (refined !== undefined) {
    const scalars = members.filter(isScalar).map(({ reader }) => reader);

    return { kind: 'union', scalars, refined, hasOthers, container: undefined };
  }

  const end = members.findIndex((each) => !isScalar(each));
  const scalars = members.slice(0, hasOthers ? end : undefined).map(({ reader }) => reader);
  const container = containerAmong(members.slice(scalars.length));

  return { kind: 'union', scalars, refined: [], hasOthers, container };
}

/** No scalar takes a list or an object, so one other member has all such input to itself. */
function containerAmong([only, second]: readonly Member[]): UnionFastPath['container'] {
  if (only === undefined || second !== undefined) return undefined;

  const { inputKind, reader } = only;

  return inputKind === 'list' || inputKind === 'object' ? { inputKind, reader } : undefined;
}

/** `undefined` unless all the members are scalars, and no refined one shares a `typeof` with another. */
function refinedMembers(
  members: readonly Member[],
  noMatch: Fault,
): UnionFastPath['refined'] | undefined {
  const described = members.flatMap(({ reader, inputKind }) => {
    const scalar = withoutRefinements(reader);
    const { fastPath } = scalar;

    return inputKind === 'scalar' && fastPath?.kind === 'scalar'
      ? { reader, scalar, noMatch, names: typeofNames(fastPath.type) ?? [] }
      : [];
  });

  const refined = described.filter(({ reader, scalar }) => reader !== scalar);
  const overlaps = refined.some((each) =>
    described.some(
      (other) => other !== each && other.names.some((name) => each.names.includes(name)),
    ),
  );

  return described.length === members.length && !overlaps ? refined : undefined;
}

function withoutRefinements(reader: Reader): Reader {
  return reader.fastPath?.kind === 'refine' ? withoutRefinements(reader.fastPath.inner) : reader;
}
