import { on, once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { Catch, Controller, UseFilters, applyDecorators } from '@nestjs/common';
import type { ArgumentsHost, INestMicroservice, PipeTransform, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Payload, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { catchError, lastValueFrom, of, take, toArray } from 'rxjs';
import { WebSocket } from 'ws';
import { rootModuleOf, startApp, type Setup } from './app.js';

interface Connection {
  /** Sends a message, and returns its first `count` replies. An exception is `{ error }`. */
  ask(pattern: string, payload: unknown, count?: number): Promise<unknown[]>;
  close(): Promise<unknown>;
}

interface MessageSetup extends Omit<Setup, 'prepare'> {
  readonly globalPipes?: PipeTransform[];
}

/** The decorators and the start-up of one transport, so that one class of handlers can serve all. */
export interface MessageTransport {
  readonly title: string;
  readonly Handlers: () => ClassDecorator;
  readonly On: (pattern: string) => MethodDecorator;
  readonly Data: (...pipes: PipeTransform[]) => ParameterDecorator;
  readonly start: (handlers: Type, setup?: MessageSetup) => Promise<Connection>;
}

const HOST = '127.0.0.1';

const tcp = { transport: Transport.TCP, options: { host: HOST, port: 0 } } as const;

const rpcDecorators = { Handlers: Controller, On: MessagePattern, Data: Payload };

function tcpConnection(service: INestMicroservice, close: () => Promise<unknown>): Connection {
  const { port } = service.unwrap<Server>().address() as AddressInfo;
  const client = ClientProxyFactory.create({ ...tcp, options: { host: HOST, port } });

  return {
    ask: (pattern, payload, count = 1) =>
      lastValueFrom(
        client.send<unknown>(pattern, payload).pipe(
          catchError((error: unknown) => of({ error })),
          take(count),
          toArray(),
        ),
      ),
    async close() {
      await client.close();
      await close();
    },
  };
}

export const microservice: MessageTransport = {
  title: 'a TCP microservice',
  ...rpcDecorators,
  async start(handlers, setup = {}) {
    const root = rootModuleOf({ ...setup, controllers: [handlers] });
    const options = { ...tcp, logger: false as const, abortOnError: false };
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares its options as a class
    const service = await NestFactory.createMicroservice(root, options);

    try {
      await service.useGlobalPipes(...(setup.globalPipes ?? [])).listen();
    } catch (error) {
      await service.close();
      throw error;
    }

    return tcpConnection(service, () => service.close());
  },
};

function hybrid(inheritAppConfig: boolean): MessageTransport {
  return {
    title: `a hybrid app ${inheritAppConfig ? 'with' : 'without'} inheritAppConfig`,
    ...rpcDecorators,
    async start(handlers, setup = {}) {
      const app = await startApp({
        ...setup,
        controllers: [handlers],
        prepare(created) {
          created.useGlobalPipes(...(setup.globalPipes ?? []));
          created.connectMicroservice(tcp, { inheritAppConfig });

          return created.startAllMicroservices();
        },
      });

      return tcpConnection(app.getMicroservices()[0] as INestMicroservice, () => app.close());
    },
  };
}

function sendError(host: ArgumentsHost, error: unknown): void {
  host.switchToWs().getClient<WebSocket>().send(JSON.stringify({ error }));
}

/** Nest 11's own filter calls `client.emit`, which sends nothing on a plain WebSocket. */
@Catch(WsException)
class WsExceptionFilter {
  catch(exception: WsException, host: ArgumentsHost): void {
    sendError(host, exception.getError());
  }
}

/** Answers any other exception too, so that a test fails at once and doesn't wait for a reply. */
@Catch()
class OtherExceptionFilter {
  catch(_exception: unknown, host: ArgumentsHost): void {
    sendError(host, { message: 'Internal server error' });
  }
}

export const gateway: MessageTransport = {
  title: 'a ws gateway',
  Handlers: () =>
    applyDecorators(WebSocketGateway(), UseFilters(OtherExceptionFilter, WsExceptionFilter)),
  On: SubscribeMessage,
  Data: MessageBody,
  async start(handlers, setup = {}) {
    const app = await startApp({
      ...setup,
      providers: [handlers, ...(setup.providers ?? [])],
      prepare: (created) =>
        created
          .useGlobalPipes(...(setup.globalPipes ?? []))
          .useWebSocketAdapter(new WsAdapter(created)),
    });
    const url = (await app.getUrl()).replace('http', 'ws');

    return {
      async ask(event, data, count = 1) {
        const socket = new WebSocket(url);
        const replies: unknown[] = [];

        await once(socket, 'open');
        socket.send(JSON.stringify({ event, data }));

        for await (const [message] of on(socket, 'message')) {
          const reply: unknown = JSON.parse(String(message));

          if (replies.push(reply) === count || 'error' in Object(reply)) break;
        }

        socket.terminate();

        return replies;
      },
      close: () => app.close(),
    };
  },
};

export const TRANSPORTS = [microservice, hybrid(true), hybrid(false), gateway];
