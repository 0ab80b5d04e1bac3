import { Controller, Get, type NestInterceptor } from '@nestjs/common';
import { map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { serve } from '../testing/app.js';
import { Login, login } from '../testing/classes.js';

const shown = { email: login.email };

const account = (): Login => Object.assign(new Login(), login);

/** Sends one result, through an interceptor if it is given one's function. */
async function sent(result: unknown, optIn: boolean, change?: (data: never) => unknown) {
  @Controller()
  class Routes {
    @Get() get() {
      return result;
    }
  }

  const interceptors: NestInterceptor[] = change
    ? [{ intercept: (_context, next) => next.handle().pipe(map((data) => change(data as never))) }]
    : [];
  const call = await serve(Routes, {
    options: { optIn },
    prepare: (app) => app.useGlobalInterceptors(...interceptors),
  });

  return (await call('GET /')).json;
}

class Session {
  readonly #token = 'abc';
  owner = account();
  note?: string | undefined = 'private';

  get tokenLength(): number {
    return this.#token.length;
  }

  load(): Promise<Login> {
    return Promise.resolve(this.owner);
  }

  *[Symbol.iterator]() {
    yield this.owner;
  }
}

describe.each([false, true])('with optIn %s', (optIn) => {
  it("calls each entity's toJSON() once, with its key", async () => {
    const toJSON = vi.fn((key: string) => ({ key }));

    expect(await sent({ rows: [{ toJSON }, { toJSON }], total: 2 }, optIn)).toEqual({
      rows: [{ key: '0' }, { key: '1' }],
      total: 2,
    });
    expect(toJSON).toHaveBeenCalledTimes(2);
  });

  it('gives an interceptor the very instance, if it holds no class with fields', async () => {
    class Row {
      tags = new Set(['a']);
    }

    const row = new Row();

    expect(await sent([row], optIn, ([first]: Row[]) => [first === row])).toEqual([true]);
  });

  it('keeps the getters, methods and iterator of an instance that holds one', async () => {
    const read = async (session: Session) => ({
      isSession: session instanceof Session,
      length: session.tokenLength,
      text: JSON.stringify([await session.load(), [...session]]),
    });

    expect(await sent(new Session(), optIn, read)).toEqual({
      isSession: true,
      length: 3,
      text: JSON.stringify([shown, [shown]]),
    });
  });

  it('lets an interceptor change such an instance', async () => {
    const change = (session: Session) => {
      delete session.note;
      Object.assign(session, { seen: 'owner' in session });

      return Object.fromEntries(Object.entries(session));
    };

    expect(await sent(new Session(), optIn, change)).toEqual({ owner: shown, seen: true });
  });

  it('gives an interceptor a cycle, without its secrets', async () => {
    class Node {
      links: { self: Node; byName: Map<string, Login> } = {
        self: this,
        byName: new Map([['ada', account()]]),
      };
    }

    const read = (node: Node) => [JSON.stringify(node.links.self.links.byName.get('ada'))];

    expect(await sent(new Node(), optIn, read)).toEqual([JSON.stringify(shown)]);
  });

  it("leaves the handler's own objects as they were", async () => {
    const result = { accounts: [account()] };

    expect(await sent(result, optIn, (data) => data)).toEqual({ accounts: [shown] });
    expect(result.accounts[0]).toStrictEqual(account());
  });
});

it('writes the Set and the bigint of an instance that an interceptor has spread', async () => {
  class Row {
    id = 5n;
    tags = new Set(['a']);
  }

  const spread = (row: object) => ({ ...row, average: NaN });

  expect(await sent(new Row(), false, spread)).toEqual({ id: '5', tags: ['a'], average: null });
});

it.each([false, true])(
  'keeps secrets out of rows that an interceptor streams, with optIn %s',
  async (optIn) => {
    @Controller()
    class Routes {
      @Get() get() {}
    }

    async function* rows() {
      yield await Promise.resolve(account());
    }

    const streaming: NestInterceptor = {
      intercept: (_context, next) => next.handle().pipe(map(rows)),
    };
    const call = await serve(Routes, {
      options: { optIn },
      prepare: (app) => app.useGlobalInterceptors(streaming),
    });

    expect(JSON.parse((await call('GET /')).text)).toEqual(shown);
  },
);
