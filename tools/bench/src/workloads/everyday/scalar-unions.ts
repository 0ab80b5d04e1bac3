// Unions of scalars, in a list and in the fields of a class.
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

function identifierList(index: number): (string | number)[] {
  return Array.from({ length: 10 }, (_, position) => {
    const id = index * 10 + position;

    // The bits of the list's number decide which items are text, so the mix differs between lists.
    return ((index * 37) >> position) & 1 ? `id-${id}` : id;
  });
}

export const identifiers: EverydayWorkload<(string | number)[]> = {
  title: 'Map a list of ten strings or integers',
  mapwright: 'list<string|int>',
  zod: z.array(z.union([z.string(), z.int()])),
  sury: S.array(S.union([S.string, S.integer])),
  inputs: (count) => parsedInputs(count, identifierList),
  verify: assertSameData,
  invalid: ['id-1', [1, 1.5], ['id-1', true], [null], [[1]]],
};

class Widget {
  @Field() name!: string;
  @Field("int|'auto'") width!: number | 'auto';
  @Field("int|'auto'") height!: number | 'auto';
  @Field('string|bool|null') tooltip!: string | boolean | null;
  @Field('string|list<string>') classes!: string | string[];
}

const zodLength = z.union([z.int(), z.literal('auto')]);
const suryLength = S.union([S.integer, 'auto']);

function widgetData(index: number): object {
  return {
    name: `widget-${index}`,
    width: index % 4 === 0 ? 'auto' : 100 + index,
    height: index % 5 < 2 ? 'auto' : 20 + (index % 300),
    tooltip: cycle([`Tip ${index}`, index % 2 === 0, null], index),
    classes: index % 7 < 3 ? 'card' : ['card', `column-${index % 12}`, 'raised'],
  };
}

const validWidget = widgetData(1);

export const widget: EverydayWorkload = {
  title: 'Map an object with four union fields',
  mapwright: Widget,
  zod: z.strictObject({
    name: z.string(),
    width: zodLength,
    height: zodLength,
    tooltip: z.union([z.string(), z.boolean()]).nullable(),
    classes: z.union([z.string(), z.array(z.string())]),
  }),
  sury: S.strict(
    S.schema({
      name: S.string,
      width: suryLength,
      height: suryLength,
      tooltip: S.union([S.string, S.boolean, null]),
      classes: S.union([S.string, S.array(S.string)]),
    }),
  ),
  inputs: (count) => parsedInputs(count, widgetData),
  verify: assertSameData,
  invalid: [
    { ...validWidget, extra: 1 },
    { ...validWidget, width: 'wide' },
    { ...validWidget, height: 1.5 },
    { ...validWidget, tooltip: 1 },
    { ...validWidget, classes: null },
    { ...validWidget, classes: ['card', 1] },
  ],
};
