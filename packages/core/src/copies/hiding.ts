import { describeClass } from '../classes/describe-class.js';
import { outputFields } from '../classes/field-lists.js';
import type { FieldDefinition } from '../classes/fields.js';
import { memoize } from '../values/memo.js';

/** The fields of a declared class, split by whether one serialization writes them. */
export interface Hiding {
  readonly shown: readonly FieldDefinition[];
  readonly hidden: readonly FieldDefinition[];
}

/** Returns what an object's class hides, or `undefined` if nothing is declared for the class. */
export type HidingOf = (object: object) => Hiding | undefined;

const fieldsOf = memoize((prototype: object): readonly FieldDefinition[] => {
  const target: unknown = Reflect.get(prototype, 'constructor');
  const definition = typeof target === 'function' ? describeClass(target) : undefined;

  return definition === undefined ? [] : outputFields(definition);
});

export function hidingFor(groups: readonly string[]): HidingOf {
  const hidings = new Map<object, Hiding>();

  const isHidden = ({ secret, outputGroups }: FieldDefinition): boolean =>
    secret === true || outputGroups?.some((name) => groups.includes(name)) === false;

  return (object) => {
    const prototype = Object.getPrototypeOf(object) as object | null;

    if (prototype === null || prototype === Object.prototype) return undefined;

    const fields = fieldsOf(prototype);

    if (fields.length === 0) return undefined;

    let hiding = hidings.get(prototype);

    if (hiding === undefined) {
      hiding = { shown: fields.filter((each) => !isHidden(each)), hidden: fields.filter(isHidden) };
      hidings.set(prototype, hiding);
    }

    return hiding;
  };
}
