// The checks on an object's fields, and the sibling values that they are given.
import { checkRule } from '../../checks/pending.js';
import type { DescribedField } from '../../classes/describe-object.js';
import { DefinitionError } from '../../messages/definition-error.js';
import { getOwn, isObject, setOwn, type Data } from '../../values/objects.js';
import type { FieldCheck } from '../reader.js';
import { FAILED, type Run } from '../run.js';
import type { Siblings } from '../trace.js';

/** The values of an object's fields, in order. `allData` is there if any field has a check. */
export type FieldValues = unknown[] & { allData?: Data };

export function fieldChecksOf(fields: readonly DescribedField[]): FieldCheck[] {
  return fields.flatMap(({ name, checks }, index) =>
    checks.map((check) => {
      if (check.fields !== undefined) {
        throw new DefinitionError(
          `The check of "${name}" has "fields", which is for a check on a class. Move it to the class.`,
        );
      }

      const sibling = fields.findIndex((field) => field.name === check.path);

      return { rule: checkRule(check, name), index, target: sibling === -1 ? index : sibling };
    }),
  );
}

/** Whether a field's checks run. A default is the programmer's value, and not the caller's. */
export function isCheckable(sent: unknown, value: unknown, run: Run): boolean {
  if (value === FAILED || value === undefined || value === null || sent === undefined) return false;

  return !run.settings.textValues || sent !== '' || value === '';
}

/** The values of the secret fields, which no callback's message may quote. */
export function secretsAmong(
  values: readonly unknown[],
  fields: readonly DescribedField[],
): unknown[] {
  return values.filter((_value, index) => fields[index]?.secret);
}

/** Tells the checks of the fields that mapped. */
export function shareValues(
  siblings: Siblings,
  fields: readonly DescribedField[],
  values: FieldValues,
): void {
  const allData: Data = {};

  fields.forEach(({ name }, index) => {
    const value = values[index];

    if (value !== FAILED && value !== undefined) setOwn(allData, name, value);
  });

  siblings.allData = values.allData = allData;
  siblings.secrets = secretsAmong(values, fields);
}

/** Lets the checks see the defaults that only the built object has, such as its initializers'. */
export function shareDefaults(
  { allData }: FieldValues,
  names: readonly string[],
  built: unknown,
): void {
  if (allData === undefined) return;

  for (const name of names) if (!Object.hasOwn(allData, name)) shareDefault(allData, name, built);
}

export function shareDefault(allData: Data, name: string, built: unknown): void {
  const value = isObject(built) ? getOwn(built, name) : undefined;

  if (value !== undefined) setOwn(allData, name, value);
}
