import { checkRule, pendingCheck } from '../../checks/pending.js';
import type { ObjectDescription } from '../../classes/describe-object.js';
import { inputFields } from '../../classes/field-lists.js';
import { DefinitionError } from '../../messages/definition-error.js';
import type { DeclaredCheck } from '../../plugins/points.js';
import { wordingOf } from '../../report/wording.js';
import { asData } from '../../values/objects.js';
import type { ClassCheck, Reader } from '../reader.js';
import { FAILED } from '../run.js';
import { keyMatcher } from './key-matchers.js';

/**
 * The checks that can run without an instance, since every way to build the class reads all the fields
 * that they name. Any other check is given the instance, or its `fields` from the instance.
 */
export function earlyChecksOf(owner: string, description: ObjectDescription): DeclaredCheck[] {
  const { checks, constructors, fields, readsBuiltIn } = description;
  const lists = constructors.map(({ parameters }) => parameters);
  const known = [...new Set([...fields, ...inputFields(description)].map(({ name }) => name))];

  if (readsBuiltIn) lists.push(fields.filter(({ readOnly }) => !readOnly));

  return checks.filter(({ fields: names, path }) => {
    if (names === undefined) return false;

    const stranger = names.find((name) => !known.includes(name));

    if (stranger !== undefined || names.length === 0) {
      const problem = stranger === undefined ? 'no field' : `"${stranger}", which is no field,`;

      throw new DefinitionError(
        `${owner} has a check that names ${problem} in its "fields". Use some of: ${known.join(', ')}.`,
      );
    }

    const needed = path === undefined ? names : [...names, path];

    return lists.every((list) => needed.every((name) => list.some((each) => each.name === name)));
  });
}

/** Defers some of a class's own checks, for each instance that is built. */
export function classChecksReader(
  inner: Reader,
  checks: readonly DeclaredCheck[],
  owner: string,
  description: ObjectDescription,
): Reader {
  if (checks.length === 0) return inner;

  const { fastPath } = inner;
  const classChecks = checks.map((check) => classCheck(check, owner, description));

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

function classCheck(
  check: DeclaredCheck,
  owner: string,
  description: ObjectDescription,
): ClassCheck {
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
  const field = [...inputFields(description).toReversed(), ...fields].find(
    ({ name }) => name === check.path,
  );

  if (field === undefined) {
    throw new DefinitionError(
      `${owner} has a check with the path "${check.path}", but no such field.`,
    );
  }

  const target = { ...field, wording: wordingOf(field.type, field) };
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
