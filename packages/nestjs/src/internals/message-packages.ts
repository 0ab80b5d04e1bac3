// Microservices and gateways have their context creators and exceptions in optional packages. Each
// is loaded only for an app that has such handlers.
import type { ModulesContainer } from '@nestjs/core';
import { wrapCreator } from './context-creators.js';
import { handlersIn } from './handlers.js';
import { expectMethods, unexpected } from './unexpected.js';

type ExceptionClass = new (error: object) => Error;

interface RequestContextHostClass {
  create(pattern: unknown, data: unknown, context: unknown): object;
}

/** What has been loaded. A member is there once an app has a handler of its transport. */
export const messagePackages: {
  rpc?: { Exception: ExceptionClass; RequestContextHost: RequestContextHostClass };
  ws?: { Exception: ExceptionClass };
} = {};

/** Loads the packages that an app's handlers need, and wraps their context creators. */
export async function loadMessagePackages(modules: ModulesContainer): Promise<void> {
  if (handlersIn(modules, 'rpc').length > 0) await loadMicroservices();
  if (handlersIn(modules, 'ws').length > 0) await loadWebSockets();
}

// The names are written out so that a bundler includes the same copy that Nest uses. It takes an
// import inside `try` as optional.

async function loadMicroservices(): Promise<void> {
  try {
    const { RpcException } = await import('@nestjs/microservices');
    const context = await import('@nestjs/microservices/context/rpc-context-creator.js');
    const host = await import('@nestjs/microservices/context/request-context-host.js');

    wrapCreator(context.RpcContextCreator, 'rpc');
    expectMethods(host.RequestContextHost, 'RequestContextHost', ['create']);

    messagePackages.rpc = { Exception: RpcException, RequestContextHost: host.RequestContextHost };
  } catch (error) {
    throw notLoaded('@nestjs/microservices', error);
  }
}

async function loadWebSockets(): Promise<void> {
  try {
    const { WsException } = await import('@nestjs/websockets');
    const context = await import('@nestjs/websockets/context/ws-context-creator.js');

    wrapCreator(context.WsContextCreator, 'ws');

    messagePackages.ws = { Exception: WsException };
  } catch (error) {
    throw notLoaded('@nestjs/websockets', error);
  }
}

function notLoaded(name: string, error: unknown): Error {
  return unexpected(`${name} could not be loaded (${(error as Error).message})`);
}
