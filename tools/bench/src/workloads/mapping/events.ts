// Twenty kinds of event, told apart by `type`. Each has two fields that no other has.
import { t, type TypeLike } from '@mapwright/core';
import { type } from 'arktype';
import { Equals, IsInt, IsString } from 'class-validator';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { cycle } from '../order/data.js';
import type { Workload } from './workload.js';

const kinds = ['user', 'order', 'invoice', 'refund', 'parcel'].flatMap((subject) =>
  ['Created', 'Changed', 'Closed', 'Deleted'].map((verb) => subject + verb),
);

function fields<Field>(
  kind: string,
  tag: Field,
  text: Field,
  integer: Field,
): Record<string, Field> {
  return { type: tag, id: text, [`${kind}By`]: text, [`${kind}Version`]: integer };
}

/** The fields of each of the twenty, in the words of one library. */
function members<Field>(
  tag: (kind: string) => Field,
  text: Field,
  integer: Field,
): Record<string, Field>[] {
  return kinds.map((kind) => fields(kind, tag(kind), text, integer));
}

function dtoOf(kind: string): new () => object {
  class EventDto {}

  const rules = fields(kind, Equals(kind), IsString(), IsInt());

  for (const [name, decorate] of Object.entries(rules)) {
    decorate(EventDto.prototype, name);
  }

  return EventDto;
}

const dtos = new Map(kinds.map((kind) => [kind, dtoOf(kind)]));

type Event = Record<string, string | number>;

function event(index: number): Event {
  // A stride that shares no factor with twenty comes to every kind.
  const kind = cycle(kinds, index * 7);

  return fields<string | number>(kind, kind, `text ${index}`, index);
}

export const events: Workload<Event> = {
  mapwright: t.union(
    ...members<TypeLike>((kind) => t.literal(kind), t.string(), t.int()).map((shape) =>
      t.shape(shape),
    ),
  ),
  sury: S.union(
    members<unknown>((kind) => kind, S.string, S.integer).map((shape) =>
      S.strict(S.schema(shape)),
    ) as never,
  ),
  zod: z.discriminatedUnion(
    'type',
    members<z.ZodType>((kind) => z.literal(kind), z.string(), z.int()).map((shape) =>
      z.strictObject(shape),
    ) as never,
  ),
  arktype: type.or(
    ...members((kind) => `'${kind}'`, 'string', 'number.integer').map((shape) =>
      type.raw({ ...shape, '+': 'reject' }),
    ),
  ),
  valibot: v.variant(
    'type',
    members<v.GenericSchema>(
      (kind) => v.literal(kind),
      v.string(),
      v.pipe(v.number(), v.integer()),
    ).map((shape) => v.strictObject(shape)) as never,
  ),
  classValidator: (input) => dtos.get(String(input.type)) ?? Object,
  unknownKeys: 'refused',
  inputs: (count) => parsedInputs(count, event),
  expected: (input) => input,
  invalid: [
    { ...event(0), type: 'userRenamed' },
    { ...event(0), type: 'userClosed' },
    { ...event(0), userCreatedVersion: 1.5 },
    { ...event(0), extra: 1 },
  ],
};
