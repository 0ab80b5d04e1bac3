import type { AddressInfo } from 'node:net';
import { MapperBuilder, t } from '@mapwright/core';
import { createApp } from './app.js';
import { openDatabase } from './database.js';
import { Members } from './members/members.js';

const Environment = t.shape({ PORT: t.optional(t.int({ min: 0, max: 65_535 }), 3000) });

const mapper = new MapperBuilder().allowTextValues().mapper();
const environment = mapper.tryMap(Environment, { PORT: process.env['PORT'] });

if (!environment.ok) {
  console.error(environment.error.message);
  process.exit(1);
}

const app = createApp(new Members(await openDatabase()));

const server = app.listen(environment.value.PORT, '127.0.0.1', (error) => {
  if (error !== undefined) {
    console.error(`${error.message}. Set PORT to another.`);
    process.exit(1);
  }

  const { port } = server.address() as AddressInfo;

  console.log(`Listening on http://127.0.0.1:${port}/members`);
});
