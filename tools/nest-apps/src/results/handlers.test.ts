import { Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Post, Res, Sse, UseInterceptors } from '@nestjs/common';
import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { Account, account, accountRow, badInput, SECRET } from '../support/classes.js';
import { publicAccount } from '../support/classes.js';
import { identity } from '../support/interceptors.js';

interface Reply {
  json?(body: unknown): void;
  send(body: unknown): void;
}

@Controller('res')
class Manual {
  /** Only Express has `json`. */
  @Get('json') json(@Res() reply: Reply) {
    reply.json?.(account());
  }

  @Get('send') send(@Res() reply: Reply) {
    reply.send(account());
  }

  @Get('nested') nested(@Res() reply: Reply) {
    reply.send({ items: [account()] });
  }

  @Get('passthrough') @Responds(Account) passthrough(@Res({ passthrough: true }) _reply: Reply) {
    return accountRow();
  }
}

@Controller('inherited')
class Unbound {
  @Get('instance') instance() {
    return account();
  }

  @Get('row') @Responds(Account) row() {
    return accountRow();
  }

  @Post() create(@Body() body: Account) {
    return body;
  }
}

@Controller('subclass')
class Subclass extends Unbound {}

@Controller('bound')
class Bound extends Unbound {
  constructor() {
    super();
    this.instance = this.instance.bind(this);
    this.row = this.row.bind(this);
    this.create = this.create.bind(this);
  }
}

@Controller('events')
class Events {
  @Sse('instances') instances() {
    return of({ data: account() }, { data: { owner: account() } });
  }

  @Sse('promised') promised() {
    return Promise.resolve(of({ data: account() }));
  }

  @Sse('rows') @Responds(Account) rows() {
    return of({ id: 'a', type: 'joined', data: accountRow() }, { data: accountRow() });
  }

  @Sse('unfit') @Responds(Account) unfit() {
    return of({ data: accountRow() }, { data: { password: SECRET } });
  }
}

@Controller('intercepted-events')
@UseInterceptors(identity)
class InterceptedEvents extends Events {}

function dataOf(stream: string) {
  return stream.split('\n').flatMap((line) => (line.startsWith('data: ') ? [line.slice(6)] : []));
}

describe.each(PLATFORMS)('on %s', (platform) => {
  describe.each(['forRoot()', 'optIn'] as const)('under %s', (mode) => {
    const controllers = [Manual, Unbound, Subclass, Bound, Events, InterceptedEvents];
    const call = served({ platform, mapwright: MODES[mode], controllers });

    it.each<readonly [string, object]>([
      ...(platform === 'express' ? [['json', publicAccount] as const] : []),
      ['send', publicAccount],
      ['nested', { items: [publicAccount] }],
      ['passthrough', publicAccount],
    ])('@Res() keeps a secret in: %s', async (path, sent) => {
      expect((await call(`GET /res/${path}`)).json).toEqual(sent);
    });

    describe.each([
      ['that a subclass inherits', 'subclass'],
      ['bound in its constructor', 'bound'],
    ])('a handler %s', (_title, prefix) => {
      it.each(['instance', 'row'])('keeps the secret of its %s in', async (path) => {
        expect((await call(`GET /${prefix}/${path}`)).json).toEqual(publicAccount);
      });

      it('has its input validated', async () => {
        expect((await call(`POST /${prefix}`, badInput)).faults).toEqual(['name too_short']);
      });
    });

    describe.each(['events', 'intercepted-events'])('server-sent %s', (prefix) => {
      const sent = JSON.stringify(publicAccount);

      it.each([
        ['instances', [sent, `{"owner":${sent}}`]],
        ['promised', [sent]],
      ])('keep secrets in: %s', async (path, data) => {
        expect(dataOf((await call(`GET /${prefix}/${path}`)).text)).toEqual(data);
      });

      it('have their data projected by @Responds, and keep their id and type', async () => {
        const { type, text } = await call(`GET /${prefix}/rows`);

        expect(type).toBe('text/event-stream');
        expect(dataOf(text)).toEqual([sent, sent]);
        expect(text.split('\n')).toEqual(expect.arrayContaining(['event: joined', 'id: a']));
      });

      it("fail at data that doesn't fit @Responds", async () => {
        const { status, text } = await call(`GET /${prefix}/unfit`);

        // Nest answers with a status if it hasn't sent the headers yet, and otherwise with an event.
        expect(status === 500 || text.includes('event: error')).toBe(true);
        expect(text).not.toContain(SECRET);
      });
    });
  });
});
