// Classes with setters. The peers build the same instance in a transform, so the setters run too.
import { deepStrictEqual, ok } from 'node:assert';
import { InputError, t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';
import * as S from 'sury';
import * as z from 'zod';
import { parsedInputs } from '../../harness/index.js';
import { assertSameData } from '../mapping/same-data.js';
import { cycle } from '../order/data.js';
import type { EverydayWorkload } from './workload.js';

class Thermostat {
  #room = '';
  #celsius = 0;

  @Field(t.int({ min: 1 })) id!: number;

  @Field(t.string())
  get room(): string {
    return this.#room;
  }

  set room(name: string) {
    if (name === '') {
      throw new InputError('Name the room.');
    }

    this.#room = name.toLowerCase();
  }

  @Field(t.number())
  get celsius(): number {
    return this.#celsius;
  }

  set celsius(degrees: number) {
    if (degrees < 5 || degrees > 30) {
      throw new InputError('Must be between 5 and 30 degrees.');
    }

    this.#celsius = Math.round(degrees * 2) / 2;
  }
}

type ThermostatData = Pick<Thermostat, 'id' | 'room' | 'celsius'>;

function thermostatData(index: number): ThermostatData {
  return {
    id: 1 + index,
    room: `${cycle(['Kitchen', 'hall', 'Study'], index)} ${index}`,
    celsius: 15 + (index % 100) / 10,
  };
}

// Each peer has its own transform, because a shared one would see the objects of both.
const zodThermostat = z
  .strictObject({ id: z.int().min(1), room: z.string(), celsius: z.number() })
  .transform((data) => {
    const instance = new Thermostat();

    instance.id = data.id;
    instance.room = data.room;
    instance.celsius = data.celsius;

    return instance;
  });

const suryThermostat = S.strict(
  S.schema({ id: S.integer.with(S.gte, 1), room: S.string, celsius: S.number }),
).with(S.to, S.instance(Thermostat), (data) => {
  const instance = new Thermostat();

  instance.id = data.id;
  instance.room = data.room;
  instance.celsius = data.celsius;

  return instance;
});

const validThermostat = thermostatData(1);

export const thermostat: EverydayWorkload<ThermostatData> = {
  title: 'Map a class with two setters',
  mapwright: Thermostat,
  zod: zodThermostat,
  sury: suryThermostat,
  inputs: (count) => parsedInputs(count, thermostatData),
  verify(answer, { id, room, celsius }): void {
    ok(answer instanceof Thermostat);
    deepStrictEqual(
      [answer.id, answer.room, answer.celsius],
      [id, room.toLowerCase(), Math.round(celsius * 2) / 2],
    );
  },
  invalid: [
    { ...validThermostat, extra: 1 },
    { ...validThermostat, id: 0 },
    { ...validThermostat, room: '' },
    { ...validThermostat, celsius: 31 },
    { ...validThermostat, celsius: '20' },
  ],
};

function defaultLabels(): string[] {
  return ['inbox'];
}

class Ticket {
  #subject = '';

  @Field() body!: string;
  @Field(t.int({ min: 1, max: 5 })) priority!: number;
  @Field() isPrivate!: boolean;
  @Field(t.optional(t.list(t.string()), defaultLabels)) labels!: string[];
  @Field(t.optional(t.string(), 'open'), { readOnly: true }) status!: string;

  @Field(t.string({ min: 1 }))
  get subject(): string {
    return this.#subject;
  }

  set subject(text: string) {
    this.#subject = text.startsWith('Re: ') ? text.slice(4) : text;
  }
}

const zodTicket = z
  .strictObject({
    subject: z.string().min(1),
    body: z.string(),
    priority: z.int().min(1).max(5),
    isPrivate: z.boolean(),
    labels: z.array(z.string()).default(defaultLabels),
  })
  .transform((data) => {
    const instance = new Ticket();

    instance.body = data.body;
    instance.priority = data.priority;
    instance.isPrivate = data.isPrivate;
    instance.labels = data.labels;
    instance.status = 'open';
    instance.subject = data.subject;

    return instance;
  });

const suryTicket = S.strict(
  S.schema({
    subject: S.string.with(S.nonEmpty),
    body: S.string,
    priority: S.integer.with(S.gte, 1).with(S.lte, 5),
    isPrivate: S.boolean,
    labels: S.optional(S.array(S.string), defaultLabels),
  }),
).with(S.to, S.instance(Ticket), (data) => {
  const instance = new Ticket();

  instance.body = data.body;
  instance.priority = data.priority;
  instance.isPrivate = data.isPrivate;
  instance.labels = data.labels;
  instance.status = 'open';
  instance.subject = data.subject;

  return instance;
});

type TicketData = z.input<typeof zodTicket>;

function ticketData(index: number): TicketData {
  return {
    subject: `${index % 3 === 0 ? 'Re: ' : ''}Invoice ${index}`,
    body: `The total on invoice ${index} looks wrong.`,
    priority: 1 + (index % 5),
    isPrivate: index % 7 === 0,
    ...(index % 2 === 0 && { labels: ['billing', `account-${index % 90}`] }),
  };
}

const validTicket = ticketData(1);

export const ticket: EverydayWorkload<TicketData> = {
  title: 'Map a class with a setter, a read-only default and a function default',
  mapwright: Ticket,
  zod: zodTicket,
  sury: suryTicket,
  inputs: (count) => parsedInputs(count, ticketData),
  verify(answer, { subject, labels = ['inbox'], ...rest }): void {
    ok(answer instanceof Ticket);
    deepStrictEqual(answer.subject, subject.replace('Re: ', ''));
    assertSameData(answer, { ...rest, labels, status: 'open' });
  },
  invalid: [
    { ...validTicket, extra: 1 },
    { ...validTicket, status: 'closed' },
    { ...validTicket, subject: '' },
    { ...validTicket, priority: 6 },
    { ...validTicket, labels: [1] },
  ],
};
