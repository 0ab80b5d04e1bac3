import type { ClassLike, ResolvedType, TypeLike } from './model.js';
import { membersOf } from './resolve.js';
import { isSubclass, runtimeOf } from './runtime.js';
import { holdsLiteral, isSubtype, type TypeJudge } from './subtype.js';
import { toType } from './to-type.js';

/** How many of a type's values a rule meets. */
export type Applicability = 'always' | 'sometimes' | 'never';

/** `'always'` and `'never'` are certain. What can't be told is `'sometimes'`. */
export function applicability(
  aim: TypeLike | undefined,
  type: TypeLike,
  judge: TypeJudge,
): Applicability {
  if (aim === undefined || isSubtype(toType(type), toType(aim), judge)) return 'always';

  return mayOverlap(aim, type, judge) ? 'sometimes' : 'never';
}

function mayOverlap(aim: TypeLike, type: TypeLike, judge: TypeJudge): boolean {
  const members = membersOf(type);

  return membersOf(aim).some((wanted) =>
    members.some((member) => membersMayOverlap(wanted, member, judge)),
  );
}

function membersMayOverlap(wanted: ResolvedType, type: ResolvedType, judge: TypeJudge): boolean {
  if (wanted === type) return true;
  if (wanted.kind === 'all') return wanted.members.every((each) => mayOverlap(each, type, judge));
  if (type.kind === 'all') return type.members.some((each) => mayOverlap(wanted, each, judge));

  for (const [one, other] of [[wanted, type] as const, [type, wanted] as const]) {
    if (one.kind === 'literal' || one.kind === 'enum') {
      return one.values.some((value) => holdsLiteral(other, value, judge));
    }
  }

  if (wanted.kind === 'token') {
    return judge.classesOf(wanted).some((each) => mayOverlap(each, type, judge));
  }

  if (type.kind === 'token') {
    return judge.classesOf(type).some((each) => mayOverlap(wanted, each, judge));
  }

  return runtimesMayOverlap(wanted, type);
}

function runtimesMayOverlap(wanted: ResolvedType, type: ResolvedType): boolean {
  const [first, second] = [runtimeOf(wanted), runtimeOf(type)];

  if (first === undefined) return !takesOnlyObjects(wanted) || typeof second !== 'string';
  if (second === undefined) return !takesOnlyObjects(type) || typeof first !== 'string';
  if (typeof first === 'string' || typeof second === 'string') return first === second;

  return first === second || holdsInstancesOf(wanted, second) || holdsInstancesOf(type, first);
}

function takesOnlyObjects(type: ResolvedType): boolean {
  return type.kind === 'unknown' && type.objectsOnly;
}

/** A shape or a record is plain data, though every class inherits from `Object`. */
function holdsInstancesOf(type: ResolvedType, target: ClassLike): boolean {
  const own = runtimeOf(type) as ClassLike;

  return ('class' in type || own !== Object) && isSubclass(target, own);
}
