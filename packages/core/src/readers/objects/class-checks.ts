import { checkRule, pendingCheck } from '../../checks/pending.js';
import type { ObjectDescription } from '../../classes/describe-object.js';
import { inputFields } from '../../classes/field-lists.js';
import { DefinitionError } from '../../messages/definition-error.js';
import type { Check } from '../../plugins/points.js';
import { asData } from '../../values/objects.js';
import type { ClassCheck, Reader } from '../reader.js';
import { FAILED } from '../run.js';
import { keyMatcher } from './key-matchers.js';

/** Defers a class's own checks, for each instance that is built. */
export function classChecksReader(
  inner: Reader,
  owner: string,
  description: ObjectDescription,
): Reader {
  if (description.checks.length === 0) return inner;

  const { fastPath } = inner;
  const classChecks = description.checks.map((check) => classCheck(check, owner, description));

  return {
    fastPath: fastPath?.kind === 'object' ? { ...fastPath, classChecks } : undefined,
    read(source, run, depth) {
      const instance = inner.read(source, run, depth);

      if (instance === FAILED) return FAILED;

      let trace = run.join(undefined, instance);

      for (const { defer } of classChecks) trace = defer(instance, source, run, trace);

      return run.finish(trace, instance);
    },
  };
}

function classCheck(check: Check, owner: string, description: ObjectDescription): ClassCheck {
  const secrets = [...inputFields(description), ...description.fields].filter(
    ({ secret }) => secret,
  );
  const rule = checkRule(
    check,
    check.path ?? '',
    secrets.map(({ name }) => name),
  );
  const atObject: ClassCheck['defer'] = (instance, _source, run, earlier) =>
    run.defer(earlier, undefined, undefined, undefined, pendingCheck(rule, instance, undefined));

  if (check.path === undefined) return { rule, target: undefined, defer: atObject };

  const { fields, keyConverters } = description;
  const target = [...inputFields(description).toReversed(), ...fields].find(
    ({ name }) => name === check.path,
  );

  if (target === undefined) {
    throw new DefinitionError(
      `${owner} has a check with the path "${check.path}", but no such field.`,
    );
  }

  const rules = { keyConverters, ignoredKeys: [], refusesOthers: false, ignoresRefusals: true };
  const { match } = keyMatcher([target], rules);

  return {
    rule,
    target,
    defer(instance, source, run, earlier) {
      const data = asData(source);

      // A bare value has no key for the message to go to.
      if (data === undefined) return atObject(instance, source, run, earlier);

      const { keys, values } = match(data);

      return run.defer(
        earlier,
        keys[0],
        target,
        values[0],
        pendingCheck(rule, instance, undefined),
      );
    },
  };
}
