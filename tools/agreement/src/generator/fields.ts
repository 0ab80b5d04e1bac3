import { t, type Converter, type FieldDeclaration, type Transformer } from '@mapwright/core';
import fc from 'fast-check';
import { FOR_ADMINS, ONE, sample, SECRET, type Inputs, type Sample } from './sample.js';
import { HOSTILE_TEXTS } from './scalars.js';

/** One field of a random class or shape. */
export interface Field {
  readonly name: string;
  readonly sample: Sample;
  readonly declaration: FieldDeclaration & Required<Pick<FieldDeclaration, 'type'>>;
  /** What its property's initializer gives. */
  readonly initial?: unknown;
}

export const readsOne: Converter = { from: t.literal(ONE), to: 'int', convert: () => 1 };

export const wordsFlags: Transformer = {
  from: 'bool',
  to: "'yes'|'no'",
  transform: (flag) => (flag ? 'yes' : 'no'),
};

const RULES = {
  none: { declaration: {}, traits: [] },
  check: { declaration: { checks: [{ callback: (value) => value !== 1 }] }, traits: ['narrowed'] },
  converter: {
    declaration: { converters: [{ ...readsOne, to: 'int|mixed' }] },
    traits: ['narrowed', 'one-way'],
  },
  transformer: { declaration: { transformers: [wordsFlags] }, traits: ['one-way'] },
  readOnly: { declaration: { readOnly: true }, traits: ['one-way'] },
} as const satisfies Record<string, { declaration: FieldDeclaration; traits: readonly string[] }>;

function namesFor(inputs: Inputs): fc.Arbitrary<string> {
  const odd = ['0', '', 'é😀', '__proto__', 'constructor', 'toString', ...HOSTILE_TEXTS];
  // Ajv, which judges JSON inputs, mishandles these three.
  const usable = odd.filter(
    (name) => inputs !== 'json' || !['', '__proto__', '\ud800'].includes(name),
  );

  return fc.oneof(
    { arbitrary: fc.constantFrom('a', 'b', 'c', 'firstName'), weight: 5 },
    fc.constantFrom(...usable),
  );
}

export function plainField(name: string, inner: Sample): Field {
  return { name, sample: inner, declaration: { type: inner.type } };
}

export function tagField(tag: string): Field {
  return plainField('tag', sample({ type: t.literal(tag), label: tag, inputs: fc.constant(tag) }));
}

function hiddenField(name: string, value: string, options: FieldDeclaration): Field {
  const text = sample({
    type: t.string(),
    label: 'hidden',
    inputs: fc.constant(value),
    traits: ['one-way'],
  });

  return { name, sample: text, declaration: { ...options, type: text.type } };
}

export const hiddenFields = fc.subarray([
  hiddenField('password', SECRET, { secret: true }),
  hiddenField('note', FOR_ADMINS, { outputGroups: ['admin'] }),
]);

/** `hasRules` is for a class: a shape's fields have only a type. */
export function fieldsOf(
  child: fc.Arbitrary<Sample>,
  hasRules: boolean,
  inputs: Inputs,
): fc.Arbitrary<Field[]> {
  const presence = fc.constantFrom(
    'required',
    'required',
    'optional',
    'optional',
    'default',
    'default function',
    'initializer',
  );
  const rule = fc.constantFrom(
    'none',
    'none',
    'none',
    ...(Object.keys(RULES) as (keyof typeof RULES)[]),
  );
  const field = fc
    .tuple(
      namesFor(inputs),
      child,
      presence,
      hasRules ? rule : fc.constant('none' as const),
      fc.nat(3),
    )
    .map(([name, inner, how, ruleName, roll]): Field => {
      const { example } = inner;
      const { declaration, traits } = RULES[ruleName];
      const fallbacks = { default: example, 'default function': example && (() => example) };
      const isOptional = ruleName === 'readOnly' || (how !== 'required' && how !== 'initializer');
      const fallback = how === 'default' || how === 'default function' ? fallbacks[how] : undefined;
      const type = isOptional ? t.optional(inner.type, fallback) : inner.type;
      const key = hasRules && roll === 0 ? `key ${name}` : undefined;
      const label = `${how} ${ruleName}${key ? ' renamed' : ''} ${inner.label}`;

      return {
        name,
        sample: sample({ type, label, inputs: inner.inputs, traits }, inner),
        declaration: { ...declaration, type, key },
        initial: hasRules && how === 'initializer' ? example : undefined,
      };
    });

  return fc.uniqueArray(field, { selector: ({ name }) => name, minLength: 1, maxLength: 4 });
}

export function labelOf(fields: readonly Field[]): string {
  return `{${fields.map(({ name, sample: { label } }) => `${JSON.stringify(name)}: ${label}`).join(', ')}}`;
}

/** Objects with the keys of some fields: mostly all of them, or else some, in any order. */
export function objectsOf(fields: readonly Field[], inputs: Inputs): fc.Arbitrary<object> {
  const entries = fc.tuple(
    ...fields
      .filter(({ declaration }) => !declaration.readOnly)
      .map(({ name, declaration: { key = name }, sample: field }) =>
        field.inputs.map((value) => [key, value] as const),
      ),
  );
  const sent = fc.oneof(
    { arbitrary: entries, weight: 3 },
    entries.chain((all) => fc.shuffledSubarray(all)),
  );

  return fc.tuple(sent, fc.nat(20)).map(([all, roll]): object => {
    const [first, rest] = [Object.fromEntries(all.slice(0, 1)), Object.fromEntries(all.slice(1))];

    if (roll === 0) return { ...first, other: 1, ...rest };
    if (inputs === 'json' || roll > 4) return Object.fromEntries(all);
    if (roll === 1) return Object.setPrototypeOf(Object.fromEntries(all), null) as object;
    if (roll === 2) return Object.setPrototypeOf(rest, first) as object;
    if (roll === 3) return new Map(all);

    // Generated code counts keys, so this may hide an unknown one, which a respelled `c` would be.
    if (all.some(([key]) => key === 'c')) return Object.fromEntries(all);

    for (const [key, value] of all.slice(0, 1)) Object.defineProperty(rest, key, { value });

    return rest;
  });
}
