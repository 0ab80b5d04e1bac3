import { once } from 'node:events';
import { WsAdapter } from '@nestjs/platform-ws';
import {
  Ack,
  SubscribeMessage,
  WebSocketGateway,
  type MessageMappingProperties,
} from '@nestjs/websockets';
import { expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { running, startApp } from '../support/app.js';
import { account, publicAccount } from '../support/classes.js';

/** Gives each handler a callback for its reply, as socket.io does. */
class AcknowledgingAdapter extends WsAdapter {
  override bindMessageHandlers(client: WebSocket, handlers: MessageMappingProperties[]): void {
    const acknowledge = (reply: unknown): void => client.send(JSON.stringify(reply));

    client.on('message', () => void handlers[0]?.callback({}, acknowledge));
  }
}

@WebSocketGateway()
class Accounts {
  @SubscribeMessage('me') me(@Ack() acknowledge: (reply: unknown) => void) {
    acknowledge({ account: account() });
  }
}

const app = running(() =>
  startApp({
    providers: [Accounts],
    prepare: (created) => created.useWebSocketAdapter(new AcknowledgingAdapter(created)),
  }),
);

it('keeps a secret out of a reply that is sent through @Ack()', async () => {
  const socket = new WebSocket((await app().getUrl()).replace('http', 'ws'));

  await once(socket, 'open');
  socket.send('me');

  const [reply] = (await once(socket, 'message')) as [Buffer];

  socket.terminate();
  expect(JSON.parse(String(reply))).toEqual({ account: publicAccount });
});
