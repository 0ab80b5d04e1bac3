// Finds out what one of class-validator's decorators was given.
import type { Validation } from './old-rules.js';

export function optionOf(options: unknown, name: string): unknown {
  return (options as Readonly<Record<string, unknown>> | null | undefined)?.[name];
}

/** Whether a rule has no options beyond those named. */
export function hasOnlyOptions(options: unknown, ...names: string[]): boolean {
  return Object.keys(options ?? {}).every((name) => names.includes(name));
}

/** Runs a rule on a sample, for the rules whose arguments class-validator does not record. */
export function accepts({ constraintCls: Constraint }: Validation, sample: unknown): boolean {
  try {
    return Constraint !== undefined && new Constraint().validate(sample) === true;
  } catch {
    // The app's own function, as in `@ArrayUnique(fn)`, was not written for the sample.
    return false;
  }
}
