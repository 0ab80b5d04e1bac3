import { t } from '@mapwright/core';
import { Responds } from '@mapwright/nestjs';
import { SerializeOptions } from '@nestjs/common';
import { Exclude, Expose, Transform } from 'class-transformer';
import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { MODES, served } from '../support/app.js';
import { Account, account, accountRow, publicAccount, SECRET } from '../support/classes.js';
import { lineOf, titled, type Route } from '../support/routes.js';
import { serializingApps } from '../support/serializers.js';

class Entity {
  id = 1;
  @Exclude() internal = 'excluded';
  @Transform(({ value }) => (value as Date).getTime(), { toPlainOnly: true }) at = new Date(5);
}

class Money {
  readonly #cents = 250;

  @Expose() get amount() {
    return this.#cents / 100;
  }

  toJSON() {
    return { text: `$${this.amount}` };
  }
}

class Holder extends Entity {
  constructor(readonly owner: object) {
    super();
  }
}

class Exposing {
  readonly #owner: object;

  constructor(owner: object) {
    this.#owner = owner;
  }

  @Expose() get owner() {
    return this.#owner;
  }
}

class Session extends Exposing {
  toJSON() {
    return { signedIn: this.owner };
  }
}

/** Has a private field that only the original instance can read, beside a property to replace. */
class Receipt {
  readonly #number = 7;

  constructor(readonly owner: object) {}

  @Expose() get number() {
    return this.#number;
  }

  toJSON() {
    return { number: this.#number, owner: this.owner };
  }
}

/** Each result is made around `owner`, which is an `Account` or what may be sent of one. */
const results = Object.entries<(owner: object) => unknown>({
  'a declared instance': (owner) => owner,
  'a list of declared instances': (owner) => [owner, owner],
  'a declared instance deep in plain data': (owner) => ({ page: { items: [{ owner }] } }),
  'a declared instance in a frozen object': (owner) => Object.freeze({ owner }),
  'a promise of a declared instance': (owner) => Promise.resolve(owner),
  'an Observable of a declared instance': (owner) => of(owner),
  'an unknown instance with class-transformer rules': () => new Entity(),
  'an unknown instance with private fields': () => new Money(),
  'unknown instances beside a declared one': (owner) => ({
    owner,
    rows: [new Entity(), new Money()],
  }),
  'a declared instance in a property': (owner) => new Holder(owner),
  'a declared instance two unknown instances deep': (owner) => new Holder([new Holder(owner)]),
  'a declared instance behind an exposed getter': (owner) => new Exposing(owner),
  'a declared instance behind toJSON': (owner) => new Session(owner),
  'a declared instance behind two toJSON calls': (owner) => new Session(new Session(owner)),
  'a declared instance beside a private field': (owner) => new Receipt(owner),
});

function routesAround(owner: () => object): Route[] {
  return [
    ...results.map(([title, make]) => ({ title, result: () => make(owner()) })),
    {
      title: 'a plain Date for SerializeOptions',
      result: () => ({ at: new Date(5), owner: owner() }),
      decorators: [SerializeOptions({ type: Entity })],
    },
  ];
}

const projected = [
  { title: 'a row under Responds', type: Account, result: accountRow, sent: publicAccount },
  {
    title: 'rows under Responds',
    type: t.list(Account),
    result: () => [accountRow(), account()],
    sent: [publicAccount, publicAccount],
  },
];

const routes = [
  ...routesAround(account),
  ...projected.map((row) => ({ ...row, decorators: [Responds(row.type)] })),
];

// The expected answers come from an app without Mapwright whose handlers remove secrets by hand.
const appsByHand = serializingApps([
  ...routesAround(() => ({ ...publicAccount })),
  ...projected.map(({ title, sent }) => ({ title, result: () => sent })),
]);

describe.each(titled(appsByHand))('behind %s', (_title, { prefixes, setup, title: appTitle }) => {
  const callByHand = served({ ...setup, mapwright: false });

  describe.each(Object.entries(MODES))('under %s', (_mode, mapwright) => {
    const app = serializingApps(routes).find(({ title }) => title === appTitle);
    const call = served({ ...app?.setup, mapwright });

    describe.each(prefixes)('%s', (prefix) => {
      it.each(titled(routes))(
        '%s is sent as if its secrets were removed by hand',
        async (_title, route) => {
          const line = lineOf(prefix, route.title);
          const { status, type, text } = await call(line);
          const byHand = await callByHand(line);

          expect(text.toLowerCase()).not.toContain(SECRET);
          expect({ status, type, text }).toEqual({
            status: 200,
            type: byHand.type,
            text: byHand.text,
          });
        },
      );
    });
  });
});
