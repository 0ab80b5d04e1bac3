import { EventEmitter, once } from 'node:events';
import { t } from '@mapwright/core';
import { Responds } from '@mapwright/nestjs';
import compression from 'compression';
import { describe, expect, it } from 'vitest';
import { running, startApp } from '../support/app.js';
import { Account, account } from '../support/classes.js';
import { identity } from '../support/interceptors.js';
import { controllerOf } from '../support/routes.js';

const NAMES = ['ada', 'grace', 'edsger'];
const client = new EventEmitter();

/** Waits for the client to read each row, so a row that stays in a buffer stalls the test. */
async function* rows() {
  for (const name of NAMES) {
    const read = once(client, name);

    yield Object.assign(account(), { name });
    await read;
  }
}

const routes = [
  { title: 'instances', result: rows },
  { title: 'projected', result: rows, decorators: [Responds(t.list(Account))] },
];

describe.each([
  ['a JSON array', 'application/json', '[{"name":"ada"},{"name":"grace"},{"name":"edsger"}]'],
  ['NDJSON', 'application/x-ndjson', '{"name":"ada"}\n{"name":"grace"}\n{"name":"edsger"}\n'],
])('rows streamed as %s through compression', (_format, accept, expected) => {
  const app = running(() =>
    startApp({
      controllers: [
        controllerOf('direct', routes),
        controllerOf('intercepted', routes, [identity]),
      ],
      prepare: (created) => created.use(compression({ threshold: 0, filter: () => true })),
    }),
  );

  it.each(['direct/instances', 'direct/projected', 'intercepted/projected'])(
    'arrive one by one: %s',
    async (path) => {
      const headers = { accept, 'accept-encoding': 'gzip' };
      const response = await fetch(`${await app().getUrl()}/${path}`, { headers });
      let text = '';

      for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
        text += chunk;

        for (const name of NAMES) if (text.includes(`"${name}"}`)) client.emit(name);
      }

      expect(response.headers.get('content-encoding')).toBe('gzip');
      expect(text).toBe(expected);
    },
  );
});
