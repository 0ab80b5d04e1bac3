import { once } from 'node:events';
import { t } from '@mapwright/core';
import { createExpressAdapter } from '@mapwright/express';
import type express from 'express';
import type { Adapter } from '../suite/adapter.js';

/** The adapter under test, on one version of Express. */
export function onExpress(framework: typeof express, forms: { extended: boolean }): Adapter {
  return {
    reports: 'every part',
    faultType: 'application/problem+json',

    async start({ routes, providers, ...settings }) {
      const api = createExpressAdapter({
        ...settings,
        resolve: (service) => providers.find((provider) => provider instanceof service),
      });

      // Outside production, Express's last handler shows the stack.
      const app = framework().set('env', 'production');

      app.use((_req, res, next) => {
        res.vary('Origin');
        next();
      });
      app.use(framework.json(), framework.urlencoded(forms));

      for (const route of routes) {
        const { method, path, params, query, headers, body, response, groups, status } = route;
        const parts = { params: params && t.shape(params), query, headers, body };

        app[method](
          path,
          api.route(
            { ...parts, response, groups, status },
            (input) => route.handle(input) as never,
          ),
        );
      }

      app.use(api.errorHandler());

      const server = app.listen(0, '127.0.0.1');
      await once(server, 'listening');

      return { server, close: () => once(server.close(), 'close') };
    },
  };
}
