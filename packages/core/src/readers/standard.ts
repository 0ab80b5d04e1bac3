import { escapeUnsafe } from '../messages/display.js';
import { createFault, type Fault } from '../messages/fault.js';
import { faultOf, InputError } from '../messages/input-error.js';
import type { PathKey } from '../messages/path.js';
import { escapeTemplate } from '../messages/template.js';
import type { TypeNode } from '../types/model.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/standard-schema.js';
import { isStackOverflow, refusePromise } from '../values/callbacks.js';
import { copyData, getOwn, isObject, isPlainObject } from '../values/objects.js';
import type { Reader } from './reader.js';
import { FAILED, type Run } from './run.js';
import type { TraceBranch } from './trace.js';

const NO_REASON: StandardIssue = { message: 'This value is not valid.' };

export function standardReader({ schema, origins }: TypeNode<'standard'>): Reader {
  const standard = schema['~standard'];
  const name = `A ${standard.vendor} schema`;

  return {
    read(value, run) {
      try {
        const outcome = refusePromise<StandardResult<unknown>>(standard.validate(value), name);

        if (outcome.issues) return reportIssues(outcome.issues, value, run);

        // Some libraries give back the very object that they checked.
        const output = outcome.value === value ? copyData(value) : outcome.value;

        if (origins !== undefined && isObject(output)) recordOrigin(output, schema, origins);

        return output;
      } catch (error) {
        // A foreign schema knows nothing of the limit on depth.
        return isStackOverflow(error) ? run.tooDeep() : run.fail(run.faultFor(error));
      }
    },
  };
}

/** Lets the normalizer tell what has been through a schema's transforms, even when it gets only a part. */
function recordOrigin(
  output: object,
  schema: StandardSchema,
  origins: WeakMap<object, StandardSchema>,
): void {
  const remaining = [output];

  for (let object = remaining.pop(); object !== undefined; object = remaining.pop()) {
    if (origins.get(object) === schema) continue;

    origins.set(object, schema);

    if (!Array.isArray(object) && !isPlainObject(object)) continue;

    for (const part of Object.values(object)) if (isObject(part)) remaining.push(part);
  }
}

function reportIssues(issues: readonly StandardIssue[], value: unknown, run: Run): unknown {
  let trace: TraceBranch | undefined;

  for (const issue of issues.length === 0 ? [NO_REASON] : issues) {
    run.fail(faultOfIssue(issue));
    moveInto(keysOf(issue), value, run);
    trace = run.join(trace, FAILED);

    if (run.isHalted) break;
  }

  return run.finish(trace, FAILED);
}

function faultOfIssue({ cause, message }: StandardIssue): Fault {
  if (cause instanceof InputError) return faultOf(cause);

  const body = escapeUnsafe(escapeTemplate(message));

  return createFault({ code: 'custom', body, isForeign: true });
}

function keysOf({ path = [] }: StandardIssue): PathKey[] {
  return Array.from(path, (step) => {
    const key = typeof step === 'object' ? step.key : step;

    return typeof key === 'number' ? key : String(key);
  });
}

/** Puts the run's trace at the end of a path. */
function moveInto(keys: readonly PathKey[], root: unknown, run: Run): void {
  let value = root;

  const steps = keys.map((key) => {
    value = isObject(value) ? getOwn(value, String(key)) : undefined;

    return { key, value };
  });

  for (const step of steps.reverse()) {
    run.trace = run.branch(undefined, step.key, undefined, step.value, FAILED);
  }
}
