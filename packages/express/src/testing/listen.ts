import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import { onTestFinished } from 'vitest';

interface Running {
  readonly get: (path: string, init?: RequestInit) => Promise<globalThis.Response>;
  /** What reached the app's last error handler. */
  readonly failures: unknown[];
}

/** Runs an app on loopback until the test ends. */
export async function listen(setUp: (app: Express) => unknown): Promise<Running> {
  const app = express().set('env', 'test');
  const failures: unknown[] = [];

  setUp(app);

  app.use((error: unknown, _req: Request, _res: Response, next: NextFunction) => {
    failures.push(error);
    next(error);
  });

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const { port } = server.address() as AddressInfo;

  return { failures, get: (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init) };
}
