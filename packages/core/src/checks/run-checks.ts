// Runs the checks that a walk has left in its trace. Each that fails gets a verdict, and is counted.
import type { Fault } from '../messages/fault.js';
import type { CheckFunction } from '../plugins/points.js';
import type { Run } from '../readers/run.js';
import type { PendingCheck } from '../readers/trace.js';
import { isThenable, passes, refusePromise } from '../values/callbacks.js';
import { getOwn, setOwn, type Data } from '../values/objects.js';
import { linkChecks } from './pending.js';
import { Services } from './services.js';

/** So that one request can't take a whole pool of database connections. */
const MOST_AT_ONCE = 8;

/** The checks of one run. */
interface Queue {
  readonly run: Run;
  readonly mayWait: boolean;
  next: PendingCheck | undefined;
  services: Services | undefined;
  /** Set when one check is all that the run waits for. That check's promise then calls it. */
  finish: (() => unknown) | undefined;
}

type Waiting = Promise<unknown> | undefined;

/** A check that returns a promise is a `DefinitionError` here. */
export function runChecks(run: Run): void {
  if (run.hasChecks) void work(queueOf(run, false));
}

/** Runs the checks, and then `finish`. Returns a promise only if a check, or `resolve`, did. */
export function runChecksThen<Result>(run: Run, finish: () => Result): Result | Promise<Result> {
  const queue = queueOf(run, true);
  const first = work(queue);

  if (first === undefined) return finish();

  const workers = [first];

  try {
    for (let next = work(queue); next !== undefined; next = work(queue)) {
      if (workers.push(next) === MOST_AT_ONCE) break;
    }
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the user's own exception
    workers.push(Promise.reject(error));
  }

  // `Promise.all` would add two microtasks, which take longer than the walk of a small DTO.
  if (workers.length === 1) {
    queue.finish = finish;

    return first as Promise<Result>;
  }

  return Promise.all(workers).then(finish, (error: unknown) => {
    queue.next = undefined;

    throw error;
  });
}

function queueOf(run: Run, mayWait: boolean): Queue {
  const next = linkChecks(run.trace, undefined);

  return { run, mayWait, next, services: undefined, finish: undefined };
}

/** Takes checks in field order, one at a time, until there are more errors than would be shown. */
function work(queue: Queue): Waiting {
  for (let pending = queue.next; pending !== undefined; pending = queue.next) {
    if (queue.run.isHalted) break;

    const { callback } = pending.rule;
    queue.next = pending.next;

    const waiting = callback
      ? call(queue, pending, callback, undefined)
      : callService(queue, pending);

    if (waiting !== undefined) return waiting;
  }

  return undefined;
}

/** Goes on after a wait. */
function resume(queue: Queue): unknown {
  return work(queue) ?? queue.finish?.();
}

function callService(queue: Queue, pending: PendingCheck): Waiting {
  const { check } = pending.rule;
  const services = (queue.services ??= new Services(queue.run.options?.resolve));
  const service = services.serviceFor(check);

  if (!isThenable(service))
    return call(queue, pending, services.functionOf(check, service), service);
  if (!queue.mayWait) refuseWaiting(service, 'resolve()');

  return Promise.resolve(service).then(
    (resolved) =>
      call(queue, pending, services.functionOf(check, resolved), resolved) ?? resume(queue),
  );
}

function call(
  queue: Queue,
  pending: PendingCheck,
  callback: CheckFunction,
  service: unknown,
): Waiting {
  const { rule, siblings } = pending;
  const { run } = queue;
  const { fields } = rule.check;
  const value = fields === undefined ? pending.value : valuesOfFields(pending, fields);
  const allData = fields === undefined && siblings !== undefined ? siblings.allData : value;
  const context = run.options?.context;
  const ask = callback as (...values: unknown[]) => unknown;

  try {
    const answer =
      service === undefined
        ? ask(value, rule.name, allData, context)
        : ask.call(service, value, rule.name, allData, context);

    if (answer === true) return undefined;
    if (isThenable(answer)) return waitFor(answer, pending, queue);

    settle(pending, answer, run);
  } catch (error) {
    refuse(pending, error, run);
  }

  return undefined;
}

/** The object that a check with `fields` is given. */
function valuesOfFields({ value, siblings }: PendingCheck, fields: readonly string[]): unknown {
  // With no siblings, the check is on an instance, which is its value.
  if (siblings === undefined) return pick(value as Data, fields);

  // Generated code has made the object already, unless a field was absent.
  return value ?? pick(siblings.allData as Data, fields);
}

function pick(whole: Data, names: readonly string[]): Data {
  const picked: Data = {};

  for (const name of names) {
    const value = name in Object.prototype ? getOwn(whole, name) : whole[name];

    if (value !== undefined) setOwn(picked, name, value);
  }

  return picked;
}

function waitFor(answer: PromiseLike<unknown>, pending: PendingCheck, queue: Queue): Waiting {
  if (!queue.mayWait) refuseWaiting(answer, pending.rule.label);

  return Promise.resolve(answer).then(
    (settled) => {
      settle(pending, settled, queue.run);

      return resume(queue);
    },
    (error: unknown) => {
      refuse(pending, error, queue.run);

      return resume(queue);
    },
  );
}

function refuseWaiting(promise: PromiseLike<unknown>, label: string): void {
  refusePromise(promise, label, 'Use mapAsync() or tryMapAsync().');
}

function settle(pending: PendingCheck, answer: unknown, run: Run): void {
  if (!passes(answer, pending.rule.label)) fail(pending, pending.rule.refused, run);
}

function refuse(pending: PendingCheck, error: unknown, run: Run): void {
  const { rule, value, siblings } = pending;
  const secrets =
    siblings?.secrets ?? rule.secretNames.map((name) => (value as Data | undefined)?.[name]);

  fail(pending, run.faultFor(error, secrets), run);
}

function fail(pending: PendingCheck, verdict: Fault, run: Run): void {
  const { rule, siblings } = pending;

  if (siblings !== undefined && rule.yieldsTo === undefined) {
    (siblings.failed ??= []).push(rule.check.path ?? rule.name);
  }

  pending.verdict = verdict;
  run.faults++;
  run.hasFailedCheck = true;
}
