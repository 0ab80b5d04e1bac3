import { t, type TypeLike } from '@mapwright/core';
import { Responds } from '@mapwright/nestjs';
import { Header } from '@nestjs/common';
import { of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { MODES, PLATFORMS, served } from '../support/app.js';
import { Account, accountRow, publicAccount, SECRET } from '../support/classes.js';
import { identity, INTERCEPTORS } from '../support/interceptors.js';
import { controllerOf, lineOf, titled } from '../support/routes.js';

function route(title: string, type: TypeLike, result: unknown, contentType?: string) {
  const header = contentType === undefined ? [] : [Header('Content-Type', contentType)];

  return { title, result: () => result, decorators: [Responds(type), ...header] };
}

const fitting: [title: string, type: TypeLike, result: unknown, sent: unknown][] = [
  ['a string', t.string(), '<b>"é"</b>', '<b>"é"</b>'],
  ['an empty string', t.string(), '', ''],
  ['a string that looks like JSON', t.string(), '{"a":1}', '{"a":1}'],
  ['a number', t.int(), 5, 5],
  ['zero', t.int(), 0, 0],
  ['true', t.boolean(), true, true],
  ['false', t.boolean(), false, false],
  ['a date', t.date(), new Date(0), '1970-01-01T00:00:00.000Z'],
  ['null', t.nullable(Account), null, null],
  ['a row', Account, accountRow(), publicAccount],
  ['a list of rows', t.list(Account), [accountRow()], [publicAccount]],
  ['an empty list', t.list(Account), [], []],
  ['text outside ASCII', Account, { name: 'é😀\u2028<' }, { name: 'é😀\u2028<' }],
  ['an Observable of a row', Account, of(accountRow()), publicAccount],
  ['an Observable of a string', t.string(), of('a'), 'a'],
  ['the JSON of a row', Account, JSON.stringify(accountRow()), publicAccount],
  ['the JSON of a list', t.list(Account), JSON.stringify([accountRow()]), [publicAccount]],
];

const unfitting = [
  route('text where a class is declared', Account, `password=${SECRET}`),
  route('the JSON of another type', Account, JSON.stringify([SECRET])),
  route('a number where a class is declared', Account, 5),
  route('null where a class is declared', Account, null),
  route('a row with a missing field', Account, { password: SECRET }),
];

const routes = [
  ...fitting.map(([title, type, result]) => route(title, type, result)),
  ...unfitting,
  route('csv', t.string(), 'a,"b"\n', 'text/csv'),
  route('vendor', Account, accountRow(), 'application/vnd.api+json'),
];

describe.each(PLATFORMS)('@Responds on %s', (platform) => {
  describe.each(['forRoot()', 'optIn'] as const)('under %s', (mode) => {
    const interceptors = Object.entries({ ...INTERCEPTORS, identity: [identity] });
    const controllers = interceptors.map(([prefix, bound]) => controllerOf(prefix, routes, bound));
    const call = served({ platform, mapwright: MODES[mode], controllers });

    describe.each(interceptors)('behind %s', (prefix) => {
      it.each(fitting)('sends %s as JSON', async (title, _type, _result, sent) => {
        const { status, type, text } = await call(lineOf(prefix, title));

        expect({ status, type, text }).toEqual({
          status: 200,
          type: 'application/json',
          text: JSON.stringify(prefix === 'envelope' ? { data: sent } : sent),
        });
      });

      it.each(titled(unfitting))('answers %s with a 500', async (_title, { title }) => {
        const { status, text } = await call(lineOf(prefix, title));

        expect(status).toBe(500);
        expect(text).not.toContain(SECRET);
      });
    });

    describe.each(['no-interceptor', 'identity'])(
      "with a route's Content-Type and %s",
      (prefix) => {
        it.each([
          ['a string as it is', 'csv', 'text/csv', 'a,"b"\n'],
          ['a row as JSON', 'vendor', 'application/vnd.api+json', '{"name":"ada"}'],
        ])('sends %s', async (_title, path, type, text) => {
          expect(await call(lineOf(prefix, path))).toMatchObject({ status: 200, type, text });
        });
      },
    );

    it.each(titled(routes))(
      'sends %s alike with and without an interceptor',
      async (_title, { title }) => {
        const answerBehind = async (prefix: string) => {
          const { status, headers, text } = await call(lineOf(prefix, title));

          return { status, text, headers: { ...headers, date: undefined } };
        };

        expect(await answerBehind('no-interceptor')).toEqual(await answerBehind('identity'));
      },
    );
  });
});
