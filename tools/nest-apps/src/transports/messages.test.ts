import { t } from '@mapwright/core';
import { MappedBody, RequestError, Responds } from '@mapwright/nestjs';
import { UseInterceptors, UsePipes, ValidationPipe } from '@nestjs/common';
import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { MODES, outcomeOf, running } from '../support/app.js';
import { Claim, Names, NamesInRequest, Pair } from '../support/checks.js';
import { Account, account, accountRow, badInput, goodInput } from '../support/classes.js';
import { OldDto, publicAccount, SECRET, seen, seenAccount } from '../support/classes.js';
import { faultsOf } from '../support/http.js';
import { INTERCEPTORS } from '../support/interceptors.js';
import { gateway, TRANSPORTS, type MessageTransport } from '../support/messages.js';
import { titled } from '../support/routes.js';

const whitelisting = new ValidationPipe({ whitelist: true });

function handlersOn({ Handlers, On, Data }: MessageTransport) {
  @Handlers()
  class Messages {
    @On('class') take(@Data() payload: Account) {
      return seen(payload);
    }

    @On('whitelisted') @UsePipes(whitelisting) whitelisted(@Data() payload: Account) {
      return seen(payload);
    }

    @On('list') list(@MappedBody(t.list(Account)) payload: Account[]) {
      return seen(payload);
    }

    @On('scalar') scalar(@Data() payload: number) {
      return seen(payload);
    }

    @On('untyped') untyped(@Data() payload: unknown) {
      return seen(payload);
    }

    @On('claim') claim(@Data() payload: Claim) {
      return payload;
    }

    @On('pair') pair(@Data() payload: Pair) {
      return payload;
    }

    @On('refuse') refuse() {
      throw RequestError.at('body', 'name', { code: 'not_unique' });
    }

    @On('instance') instance() {
      return account();
    }

    @On('nested') nested() {
      return Promise.resolve({ items: [account()] });
    }

    @On('instances') instances() {
      return of(account(), account());
    }

    @On('row') @Responds(Account) row() {
      return accountRow();
    }

    @On('rows') @Responds(Account) rows() {
      return of(accountRow(), accountRow());
    }

    @On('enveloped') @UseInterceptors(...INTERCEPTORS.envelope) @Responds(Account) enveloped() {
      return accountRow();
    }

    @On('unfit') @Responds(Account) unfit() {
      return { password: SECRET };
    }

    @On('event') event() {
      return { event: 'joined', data: account() };
    }

    @On('row event') @Responds(Account) rowEvent() {
      return { event: 'joined', data: accountRow() };
    }
  }

  return Messages;
}

function faultsIn([reply]: unknown[]) {
  return faultsOf((reply as { error?: unknown }).error);
}

describe.each(titled(TRANSPORTS))('%s', (_title, transport) => {
  describe.each(['forRoot()', 'optIn'] as const)('under %s', (mode) => {
    const mapwright = MODES[mode];
    const providers = [Names, NamesInRequest];
    const app = running(() => transport.start(handlersOn(transport), { mapwright, providers }));

    it.each([
      ['whose class has fields', 'class'],
      ['beside a ValidationPipe', 'whitelisted'],
    ])('validates a payload %s', async (_title, pattern) => {
      expect(await app().ask(pattern, goodInput)).toEqual([seenAccount]);
      expect(faultsIn(await app().ask(pattern, badInput))).toEqual(['name too_short']);
    });

    it('validates the payload for @MappedBody', async () => {
      const list = { type: 'Array', value: [seenAccount] };

      expect(await app().ask('list', [goodInput])).toEqual([list]);
      expect(faultsIn(await app().ask('list', [badInput]))).toEqual(['0.name too_short']);
    });

    it('refuses a scalar where a class is declared', async () => {
      expect(faultsIn(await app().ask('class', 5))).toHaveLength(1);
    });

    it.each([
      ['scalar', '12'],
      ['untyped', { any: ['thing'] }],
    ])('passes a payload that is %s as it is', async (pattern, payload) => {
      expect(await app().ask(pattern, payload)).toEqual([seen(payload)]);
    });

    it('gives a check its provider', async () => {
      expect(await app().ask('claim', { name: 'free' })).toEqual([{ name: 'free' }]);
      expect(faultsIn(await app().ask('claim', { name: 'taken' }))).toEqual(['name not_unique']);
    });

    it("gives a message's checks one request-scoped provider of their own", async () => {
      const distinct = { first: 'a', second: 'b' };
      const repeated = { first: 'c', second: 'c' };

      expect(await app().ask('pair', distinct)).toEqual([distinct]);
      expect(await app().ask('pair', distinct)).toEqual([distinct]);
      expect(faultsIn(await app().ask('pair', repeated))).toEqual(['second not_unique']);
    });

    it("doesn't start without a check's provider", async () => {
      const starting = transport.start(handlersOn(transport), {
        mapwright,
        providers: [NamesInRequest],
      });

      expect(await outcomeOf(starting)).toMatch(/^DefinitionError: .*Names/s);
    });

    it("answers a handler's RequestError with its errors", async () => {
      expect(faultsIn(await app().ask('refuse', {}))).toEqual(['name not_unique']);
    });

    const joined = { event: 'joined', data: publicAccount };
    const results: [title: string, pattern: string, replies: unknown[]][] = [
      ['an instance', 'instance', [publicAccount]],
      ['an instance in plain data', 'nested', [{ items: [publicAccount] }]],
      ['each instance of an Observable', 'instances', [publicAccount, publicAccount]],
      ['the instance in an event', 'event', [joined]],
      ['a row under @Responds', 'row', [publicAccount]],
      ['each row of an Observable under @Responds', 'rows', [publicAccount, publicAccount]],
      ['a row under @Responds and an envelope', 'enveloped', [{ data: publicAccount }]],
    ];

    if (transport === gateway)
      results.push(["an event's row under @Responds", 'row event', [joined]]);

    it.each(results)('keeps in the secret of %s', async (_title, pattern, replies) => {
      expect(await app().ask(pattern, {}, replies.length)).toEqual(replies);
    });

    it("answers a result that doesn't fit @Responds with an internal error", async () => {
      const replies = await app().ask('unfit', {});

      expect(replies).toMatchObject([{ error: { message: 'Internal server error' } }]);
      expect(JSON.stringify(replies)).not.toContain(SECRET);
    });
  });

  describe.each(['passUnknownClasses', 'optIn'] as const)('half moved, under %s', (mode) => {
    @transport.Handlers()
    class HalfMoved {
      @transport.On('moved') moved(@transport.Data() payload: Account) {
        return seen(payload);
      }

      @transport.On('old') old(@transport.Data(whitelisting) payload: OldDto) {
        return { count: payload.count };
      }
    }

    const setup = { mapwright: MODES[mode], globalPipes: [whitelisting] };
    const app = running(() => transport.start(HalfMoved, setup));

    it('keeps a global ValidationPipe off a class with fields', async () => {
      expect(await app().ask('moved', goodInput)).toEqual([seenAccount]);
      expect(faultsIn(await app().ask('moved', badInput))).toEqual(['name too_short']);
    });

    it('leaves a class-validator DTO to ValidationPipe', async () => {
      expect(await app().ask('old', { count: 1 })).toEqual([{ count: 1 }]);
      expect(await app().ask('old', { count: 0 })).toEqual([
        { error: expect.anything() as unknown },
      ]);
    });
  });
});
