import { ExpressAdapter } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { describeAdapter } from '../suite/index.js';
import { onNest } from './nest.js';

function createPlatform(): ExpressAdapter {
  const platform = new ExpressAdapter();

  platform.use((_request: Request, response: Response, next: NextFunction) => {
    response.vary('Origin');
    next();
  });

  return platform;
}

describeAdapter('Nest on Express', onNest(createPlatform));
