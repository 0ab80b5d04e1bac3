import { AsyncLocalStorage } from 'node:async_hooks';
import { Controller, Get, type NestInterceptor } from '@nestjs/common';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PLATFORMS, serve } from '../testing/app.js';

const tenants = new AsyncLocalStorage<string>();
const close = vi.fn(() => Promise.resolve({ done: true, value: undefined }));
const padding = 'x'.repeat(1000);

@Controller()
class Exports {
  /** Far more than a socket takes at once, so most rows are asked for by a `drain` event. */
  @Get('tenants') *tenants() {
    for (let row = 0; row < 3000; row++) yield { tenant: tenants.getStore(), padding };
  }

  @Get('cursor') cursor() {
    const cursor = {
      [Symbol.asyncIterator]: () => cursor,
      next: () => Promise.resolve({ done: false, value: { padding } }),
      return: close,
    };

    return cursor;
  }
}

describe.each(PLATFORMS)('a stream on %s', (platform) => {
  it("reads every row in the request's async context", async () => {
    const asAda: NestInterceptor = {
      intercept: (_context, next) => tenants.run('ada', () => next.handle()),
    };

    const call = await serve(Exports, {
      platform,
      prepare: (app) => app.useGlobalInterceptors(asAda),
    });

    const rows = (await call('GET /tenants')).json as { tenant?: string }[];

    expect(rows.filter(({ tenant }) => tenant === 'ada').length).toBe(3000);
  });

  it('answers HEAD with the type alone, and closes the source just once', async () => {
    const call = await serve(Exports, { platform });

    close.mockClear();

    expect(await call('HEAD /cursor')).toMatchObject({
      status: 200,
      headers: { 'content-type': 'application/json; charset=utf-8' },
    });

    // A whole round trip later, Nest too has let go of the response.
    await call('GET /nowhere');

    expect(close).toHaveBeenCalledOnce();
  });

  it('makes Node warn of no leak', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());

    @Controller()
    class Rows {
      @Get() async *rows() {
        yield await Promise.resolve(1);
      }
    }

    expect((await (await serve(Rows, { platform }))('GET /')).json).toEqual([1]);
    expect(warn).not.toHaveBeenCalled();
  });
});
