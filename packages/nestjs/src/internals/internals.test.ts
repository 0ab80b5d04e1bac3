import { Body, Controller, Post } from '@nestjs/common';
import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js';
import { expect, it, onTestFinished } from 'vitest';
import { createApp } from '../testing/app.js';
import { Login } from '../testing/classes.js';

@Controller()
class Logins {
  @Post() create(@Body() _login: Login) {}
}

/** Stands for a later Nest, which has changed one member. */
function change(object: object, key: string, descriptor: PropertyDescriptor): void {
  const before = Reflect.getOwnPropertyDescriptor(object, key);

  Reflect.defineProperty(object, key, { configurable: true, ...descriptor });

  onTestFinished(() => {
    if (before === undefined) Reflect.deleteProperty(object, key);
    else Reflect.defineProperty(object, key, before);
  });
}

it('stops the start-up if a context creator lacks a step that it replaces', async () => {
  change(RouterExecutionContext.prototype, 'createPipesFn', { value: undefined });

  await expect(createApp(Logins)).rejects.toThrow(
    /does not support this version of Nest: RouterExecutionContext has no method createPipesFn/,
  );
});

it('stops the start-up if a handler is bound without that step', async () => {
  const app = await createApp(Logins);
  const own = Reflect.get(RouterExecutionContext.prototype, 'createPipesFn') as unknown;

  // The adapter's own step is then never installed, so the body would reach the handler unchecked.
  change(RouterExecutionContext.prototype, 'createPipesFn', {
    get: () => own,
    set: () => undefined,
  });

  await expect(app.init()).rejects.toThrow(/never called createPipesFn/);
});
