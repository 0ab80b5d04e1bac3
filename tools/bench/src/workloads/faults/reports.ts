// Turns each library's result into what an API sends back.
import { deepStrictEqual, ok } from 'node:assert';
import type { Mapper } from '@mapwright/core';
import { type } from 'arktype';
import type { ValidationError } from 'class-validator';
import * as v from 'valibot';
import type { ZodSafeParseResult } from 'zod';

/** What an API sends back for each fault. */
interface Fault {
  readonly path: string | null;
  readonly message: string;
}

export function mapwrightFaults(result: ReturnType<Mapper['tryMap']>): Fault[] | undefined {
  return result.error?.messages.map((fault) => ({ path: fault.path, message: fault.toString() }));
}

export function arkTypeFaults(result: unknown): Fault[] | undefined {
  return result instanceof type.errors
    ? result.issues.map(({ path, message }) => ({ path: path.join('.'), message }))
    : undefined;
}

export function valibotFaults({ issues }: v.SafeParseResult<v.GenericSchema>): Fault[] | undefined {
  return issues?.map((issue) => ({ path: v.getDotPath(issue), message: issue.message }));
}

export function zodFaults({ error }: ZodSafeParseResult<unknown>): Fault[] | undefined {
  return error?.issues.map(({ path, message }) => ({ path: path.join('.'), message }));
}

export function classValidatorFaults(errors: readonly ValidationError[], prefix = ''): Fault[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.values(constraints).map((message) => ({ path: prefix + property, message })),
    ...classValidatorFaults(children, `${prefix}${property}.`),
  ]);
}

/** Throws unless a report has one fault at each of the sorted `paths`, and each has a text. */
export function assertFaultsAt(report: unknown, paths: readonly string[]): void {
  const faults = report as Fault[];

  deepStrictEqual(faults.map(({ path }) => path).sort(), paths);
  ok(faults.every(({ message }) => message.includes(' ')));
}
