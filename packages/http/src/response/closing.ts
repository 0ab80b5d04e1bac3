import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** One listener serves all the responses that wait on a socket, however many a client pipelines. */
const waiting = new WeakMap<Socket, Set<AbortController>>();

/**
 * Gives a signal that is aborted once a response is over or its client has left, for `encode`.
 *
 * @example
 * await http.encode(rows, { signal: signalOfClosing(response) });
 */
export function signalOfClosing(response: ServerResponse): AbortSignal {
  const { socket } = response.req;

  if (response.destroyed || socket.destroyed) return AbortSignal.abort();

  const controller = new AbortController();
  response.once('close', () => controller.abort());

  // Node tells a response nothing of its connection while it is queued behind another.
  if (response.socket === null) {
    const controllers = waitingOn(socket).add(controller);
    response.once('close', () => controllers.delete(controller));
  }

  return controller.signal;
}

function waitingOn(socket: Socket): Set<AbortController> {
  const known = waiting.get(socket);

  if (known !== undefined) return known;

  const controllers = new Set<AbortController>();

  waiting.set(socket, controllers);
  socket.once('close', () => controllers.forEach((controller) => controller.abort()));

  return controllers;
}
