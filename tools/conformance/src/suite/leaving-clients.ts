import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import type { Adapter, Route } from './adapter.js';
import { responseTo, serve } from './client.js';
import { Cursors } from './cursors.js';
import { Gate } from './gate.js';
import { Survivors } from './survivors.js';

const KINDS = ['generator', 'stream', 'iterator', 'envelope'] as const;

/** Rows of 1 KB: far more than the buffers of both sockets hold. */
const ROWS_IN_FLIGHT = 64_000;

function eventually(assertion: () => void | Promise<void>): Promise<void> {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 10 });
}

export function describeLeavingClients(adapter: Adapter): void {
  const lateHandler = { entered: new Gate(), mayReturn: new Gate() };
  let cursors: Cursors;

  const handlers: Record<string, Route['handle']> = {
    generator: () => cursors.generator(),
    stream: () => cursors.stream(),
    iterator: () => cursors.iterator(),
    envelope: () => ({ first: cursors.generator(), second: cursors.stream() }),
    'stalled-stream': () => cursors.stream({ stalled: true }),
    'stalled-web-stream': () => cursors.stalledWebStream(),
    async late() {
      lateHandler.entered.open();
      await lateHandler.mayReturn.opened;

      return cursors.stream();
    },
  };

  const { call, open, pipeline, server } = serve(
    adapter,
    Object.entries(handlers).map(([name, handle]) => ({ method: 'get', path: `/${name}`, handle })),
  );

  const allClosed = (): Promise<void> =>
    eventually(() => expect(cursors.closed).toBe(cursors.opened));

  beforeEach(() => {
    cursors = new Cursors();
  });

  it.each(KINDS)('closes the %s of a client that leaves halfway', async (kind) => {
    const response = await responseTo(open(`GET /${kind}`));

    expect(cursors.closed).toBeLessThan(cursors.opened);

    response.destroy();
    await allClosed();
  });

  it.each(['stream', 'web-stream'])('closes a %s that has yet to give a row', async (kind) => {
    const request = open(`GET /stalled-${kind}`);
    await eventually(() => expect(cursors.opened).toBe(1));

    request.destroy();
    await allClosed();
  });

  it('closes a source that is returned after the client has left', async () => {
    const request = open('GET /late');
    await lateHandler.entered.opened;

    // A whole round trip after it, so that the server has seen the client go.
    request.destroy();
    await call('GET /nowhere');
    lateHandler.mayReturn.open();

    await eventually(() => expect(cursors).toMatchObject({ opened: 1, closed: 1 }));
  });

  it('closes the sources of responses that wait behind another on one connection', async () => {
    const socket = pipeline(Array.from({ length: 12 }, () => 'GET /stream'));
    await eventually(() => expect(cursors.opened).toBe(12));

    socket.destroy();
    await allClosed();
  });

  it("doesn't read a whole source to answer HEAD", async () => {
    expect(await call('HEAD /stream')).toMatchObject({ status: 200, text: '' });

    await eventually(() => expect(cursors).toMatchObject({ opened: 1, closed: 1 }));
  });

  it('stops reading for a client that does, and goes on when it does', async () => {
    const response = await responseTo(open('GET /generator'));

    await eventually(async () => {
      const before = cursors.rowsRead;
      await setTimeout(100);

      expect(cursors.rowsRead).toBe(before);
    });

    const paused = cursors.rowsRead;
    expect(paused).toBeLessThan(ROWS_IN_FLIGHT);

    response.resume();
    await eventually(() => expect(cursors.rowsRead).toBeGreaterThan(paused));

    response.destroy();
    await allClosed();
  });

  /** Leaves when the request is sent, at the headers or at the first rows, at times with a reset. */
  async function drop(turn: number): Promise<void> {
    const request = open(`GET /${KINDS[turn % KINDS.length] ?? ''}`);
    const stage = turn % 3;

    if (stage === 0) await once(request, 'finish');
    if (stage === 1) await responseTo(request);
    if (stage === 2) await once(await responseTo(request), 'data');

    if (turn % 5 === 0) request.socket?.resetAndDestroy();
    else request.destroy();
  }

  it('keeps no cursor open and no response in memory after 300 clients drop', async () => {
    const responses = new Survivors();
    server().on('request', (_request, response) => responses.watch(response));

    const clients = Array.from({ length: 20 }, async (_, client) => {
      for (let round = 0; round < 15; round += 1) await drop(client * 15 + round);
    });

    await Promise.all(clients);
    await call('GET /nowhere');
    await allClosed();

    expect(cursors.opened).toBeGreaterThanOrEqual(200);
    expect(responses.watched).toBeGreaterThanOrEqual(200);

    await eventually(async () => expect(await responses.count()).toBe(0));
  });
}
