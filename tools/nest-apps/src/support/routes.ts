import { Controller, Get, UseInterceptors, type Type } from '@nestjs/common';
import type { Interceptor } from './interceptors.js';

/** A row of a table of routes that take no input. */
export interface Route {
  readonly title: string;
  readonly result: () => unknown;
  readonly decorators?: readonly MethodDecorator[];
}

/** A controller with one `GET` route for each row, which `lineOf` addresses. */
export function controllerOf(
  prefix: string,
  routes: readonly Route[],
  interceptors: readonly Interceptor[] = [],
): Type {
  @Controller(prefix)
  @UseInterceptors(...interceptors)
  class TableController {}

  for (const { title, result, decorators = [] } of routes) {
    const name = slugOf(title);
    // Nest stores a route's metadata on its function, so two controllers can't share one.
    const descriptor = { value: () => result(), writable: true, configurable: true };

    Reflect.defineMetadata('design:paramtypes', [], TableController.prototype, name);

    for (const decorate of [Get(name), ...decorators]) {
      decorate(TableController.prototype, name, descriptor);
    }

    Object.defineProperty(TableController.prototype, name, descriptor);
  }

  return TableController;
}

export function lineOf(prefix: string, title: string): string {
  return `GET /${prefix}/${slugOf(title)}`;
}

export function slugOf(title: string): string {
  return title.replaceAll(/\W+/g, '-');
}

/** Puts each row's title first for `%s`, since vitest quotes a `$title` and cuts it short. */
export function titled<T extends { title: string }>(rows: readonly T[]): [string, T][] {
  return rows.map((row) => [row.title, row]);
}
