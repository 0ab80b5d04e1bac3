import { t, type TypeLike } from '@mapwright/core';
import fc from 'fast-check';
import { sample, type Sample } from './sample.js';
import { bounds } from './scalars.js';

const KEY_TYPES = ['string', 'non-empty-string', 'int', "'a'|'bb'", "int|'a'"];

const keys = fc.constantFrom('a', 'bb', '7', '-1', '__proto__');

const listsOf = ({ inputs }: Sample): fc.Arbitrary<unknown> => fc.array(inputs, { maxLength: 3 });

const recordsOf = ({ inputs }: Sample): fc.Arbitrary<unknown> =>
  fc.array(fc.tuple(keys, inputs), { maxLength: 2 }).map((entries) => Object.fromEntries(entries));

function union(first: Sample, second: Sample): Sample {
  return sample(
    {
      type: t.union(first.type, second.type),
      label: `(${first.label} | ${second.label})`,
      inputs: fc.oneof(first.inputs, second.inputs),
      traits: [
        'overlapping',
        'one-way',
        [first, second].some(({ traits }) => traits.has('open')) && 'capturing',
      ],
    },
    first,
    second,
  );
}

function tuple(items: readonly Sample[], end: 'closed' | 'optional' | 'rest'): Sample {
  const scope = Object.fromEntries(items.map(({ type }, index) => [`T${index}`, type]));
  const parts = Object.keys(scope).map((name, index) => {
    if (index < items.length - 1 || end === 'closed') return name;

    return end === 'rest' ? `...list<${name}>` : `${index}?: ${name}`;
  });
  const inputs = fc.tuple(fc.tuple(...items.map((each) => each.inputs)), fc.nat(4));

  return sample(
    {
      type: t.signature(`list{${parts.join(', ')}}`, scope),
      label: `${end} tuple(${items.map(({ label }) => label).join(', ')})`,
      inputs: inputs.map(([all, roll]) => {
        if (roll === 0) return all.slice(0, -1);

        return roll === 1 ? [...all, ...all.slice(-1)] : all;
      }),
    },
    ...items,
  );
}

function annotated(inner: Sample): Sample {
  const { type, label, inputs, example } = inner;
  const annotations = {
    name: 'Named',
    label: 'Label',
    description: 'Annotated.',
    messages: { invalid_type: '{label} is not {source_value}.' },
  };

  return sample(
    { type: t.annotate(type, annotations), label: `annotated(${label})`, inputs, example },
    inner,
  );
}

/** A type that holds itself, through an arrow function. */
function tree(leaf: Sample): Sample {
  const type: TypeLike = t.shape({ leaf: leaf.type, branches: t.list((): TypeLike => type) });
  const leaves = leaf.inputs.map((value) => ({ leaf: value, branches: [] }));
  const inputs = fc.tuple(leaf.inputs, fc.array(leaves, { maxLength: 2 }));

  return sample(
    {
      type,
      label: `tree(${leaf.label})`,
      inputs: inputs.map(([value, branches]) => ({ leaf: value, branches })),
    },
    leaf,
  );
}

export function collectionsOf(child: fc.Arbitrary<Sample>): fc.Arbitrary<Sample> {
  const keyed = fc.tuple(fc.constantFrom('record', 'map'), fc.constantFrom(...KEY_TYPES), child);

  return fc.oneof(
    child.map((item) =>
      sample(
        {
          type: t.list(item.type),
          label: `list(${item.label})`,
          inputs: listsOf(item),
          example: [],
        },
        item,
      ),
    ),
    fc.tuple(child, bounds).map(([item, each]) => {
      const label = `list(${item.label}, ${JSON.stringify(each)})`;

      return sample({ type: t.list(item.type, each), label, inputs: listsOf(item) }, item);
    }),
    // Two inputs that differ may map to one value.
    child.map((item) =>
      sample(
        {
          type: t.list(item.type, { unique: true }),
          label: `unique(${item.label})`,
          inputs: listsOf(item),
          traits: ['narrowed'],
        },
        item,
      ),
    ),
    child.map(annotated),
    child.map((item) =>
      sample({ type: t.set(item.type), label: `set(${item.label})`, inputs: listsOf(item) }, item),
    ),
    fc
      .tuple(fc.array(child, { maxLength: 3 }), fc.constantFrom('closed', 'optional', 'rest'))
      .map(([items, end]) => tuple(items, end)),
    keyed.map(([kind, key, value]) =>
      sample(
        {
          type: t[kind](key, value.type),
          label: `${kind}(${key}, ${value.label})`,
          inputs: recordsOf(value),
          traits: ['open'],
        },
        value,
      ),
    ),
    child.map((inner) =>
      sample(
        {
          type: t.nullable(inner.type),
          label: `?${inner.label}`,
          inputs: fc.option(inner.inputs),
          example: null,
        },
        inner,
      ),
    ),
    fc.tuple(child, child).map(([first, second]) => union(first, second)),
    child.map(tree),
  );
}
