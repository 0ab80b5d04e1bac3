import { Readable } from 'node:stream';
import { t } from '@mapwright/core';
import { createExpressAdapter } from '@mapwright/express';
import express from 'express';
import { expectTypeOf, it } from 'vitest';

declare class Member {
  id: number;
  joined: Date;
  greet(): string;
}

declare class Thread {
  replies: Thread[];
}

const api = createExpressAdapter();
const app = express();
const row = { id: 1, joined: new Date(), note: 'more' };

it('gives a handler the declared parts, and no others', () => {
  const types = { params: t.shape({ id: t.int() }), query: 'array{tag?: string[]}' } as const;

  app.post(
    '/:id',
    api.route({ ...types, body: Member }, (input) => {
      expectTypeOf(input).toEqualTypeOf<{
        params: { id: number };
        query: { tag?: string[] };
        body: Member;
      }>();
    }),
  );
});

it('types res.locals.input for the next handler', () => {
  app.get('/', api.validate({ query: t.shape({ page: t.int() }) }), (_req, res) => {
    expectTypeOf(res.locals.input).toEqualTypeOf<{ query: { page: number } }>();
  });
});

it('takes a row for a class, and any source of rows for a list', () => {
  api.route({ response: Member }, () => Promise.resolve(row));
  api.route({ response: Member }, (_input, _req, res) => res.sendStatus(404));
  api.route({ response: t.list(Member) }, () => [row]);
  api.route({ response: t.list(Member) }, () => Readable.from([row]));
  api.route({ response: t.shape({ rows: t.list(Member) }) }, () => ({ rows: [row].values() }));
});

it('takes what a database returns for a field', () => {
  class Sale {
    declare price: number;
    declare isPaid: boolean;
    declare state: 'open' | 'closed';
    declare buyer: Member;

    get label(): string {
      return this.state;
    }
  }

  const buyer = Promise.resolve({ id: 1n, joined: '2024-01-01 10:00:00+00' });
  const sale = { price: { toJSON: () => '19.90' }, isPaid: 1, state: 'open', buyer } as const;

  api.route({ response: Sale }, () => sale);
  // @ts-expect-error -- a boolean is no number
  api.route({ response: Sale }, () => ({ ...sale, price: true }));
  // @ts-expect-error -- it is not one of the literals
  api.route({ response: Sale }, () => ({ ...sale, state: 'lost' as const }));
  // @ts-expect-error -- the promised row lacks `joined`
  api.route({ response: Sale }, () => ({ ...sale, buyer: Promise.resolve({ id: 1 }) }));
});

it("takes the text of an enum's member", () => {
  enum Kind {
    Person = 'person',
  }

  api.route({ response: t.enum(Kind) }, () => 'person' as const);
  // @ts-expect-error -- it is the member's name
  api.route({ response: t.enum(Kind) }, () => 'Person' as const);
});

it('takes a response whose type holds itself', () => {
  api.route({ response: Thread }, () => ({ replies: [{ replies: [] }] }));
  api.route({ response: t.json() }, () => ({ any: [1, { json: null }] }));
});

it('refuses a result that lacks what the response declares', () => {
  // @ts-expect-error -- `joined` is missing
  api.route({ response: Member }, () => ({ id: 1 }));
  // @ts-expect-error -- it may find nothing
  api.route({ response: Member }, () => [row].find(({ id }) => id === 2));
  // @ts-expect-error -- text is no list
  api.route({ response: 'list<string>' }, () => 'text');
});

it('refuses a misspelt option', () => {
  // @ts-expect-error -- it would send every column
  api.route({ body: Member, respones: Member }, () => row);
  // @ts-expect-error -- only `route` sends
  api.validate({ body: Member, response: Member });
});
