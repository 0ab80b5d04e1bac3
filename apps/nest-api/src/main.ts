import { MapperBuilder } from '@mapwright/core';
import { Logger } from '@nestjs/common';
import { createApp } from './app.js';

const settings = new MapperBuilder()
  .allowTextValues()
  .allowSuperfluousKeys()
  .mapper()
  .tryMap('{PORT?: int<0, 65535>}', { ...process.env });

if (settings.ok) {
  const app = await createApp();

  await app.enableShutdownHooks().listen(settings.value.PORT ?? 3000, '127.0.0.1');
  Logger.log(`Swagger UI is at ${await app.getUrl()}/docs`, 'Accounts');
} else {
  Logger.error(settings.error.message, undefined, 'Accounts');
  process.exitCode = 1;
}
