import { FastifyAdapter } from '@nestjs/platform-fastify';
import { describeAdapter } from '../suite/index.js';
import { onNest } from './nest.js';

function createPlatform(): FastifyAdapter {
  const platform = new FastifyAdapter();

  platform.getInstance().addHook('onRequest', (_request, reply, done) => {
    reply.header('Vary', 'Origin');
    done();
  });

  return platform;
}

describeAdapter('Nest on Fastify', onNest(createPlatform));
