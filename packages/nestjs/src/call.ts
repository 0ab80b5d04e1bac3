import type { ArgumentsHost } from '@nestjs/common';
import type { Exchange } from './exchange.js';
import type { Transport } from './routes/route.js';

/** One request or message on its way to a handler. */
export interface Call {
  readonly transport: Transport;
  /** What the transport gave, as in `ExecutionContext.getArgs()`. */
  readonly args: readonly unknown[];
  /** What checks and transformers get as `request`. */
  readonly request: unknown;
  /** Only on HTTP. */
  readonly exchange: Exchange | undefined;
}

interface MayHaveHeaders {
  readonly headers?: Exchange['request']['headers'];
  readonly handshake?: MayHaveHeaders;
}

export function callOf(transport: Transport, args: readonly unknown[]): Call {
  if (transport !== 'http') {
    return { transport, args, request: requestIn(transport, args), exchange: undefined };
  }

  const exchange = { request: args[0], response: args[1] } as Exchange;

  return { transport, args, request: exchange.request, exchange };
}

/** The call that an `ExecutionContext` or a filter's `ArgumentsHost` stands for. */
export function callIn(host: ArgumentsHost): Call {
  const type = host.getType<string>();
  const isKnown = type === 'http' || type === 'rpc' || type === 'ws' || type === 'graphql';

  return callOf(isKnown ? type : 'other', host.getArgs());
}

/** A message's context, a gateway's client, or the HTTP request of a GraphQL operation. */
function requestIn(transport: Transport, args: readonly unknown[]): unknown {
  if (transport === 'rpc') return args[1];
  if (transport === 'ws') return args[0];
  if (transport !== 'graphql') return undefined;

  const context = args[2] as { req?: unknown; request?: unknown } | undefined;

  return context?.req ?? context?.request ?? context;
}

/** That of the request, or of the handshake of a socket.io client. */
export function acceptLanguageOf({ request }: Call): string | undefined {
  const { headers, handshake } = Object(request) as MayHaveHeaders;

  return (headers ?? handshake?.headers)?.['accept-language']?.toString();
}
