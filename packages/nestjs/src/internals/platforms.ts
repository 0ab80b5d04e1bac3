// What Express and Fastify do with a body, which neither lets us ask.
import type { AbstractHttpAdapter } from '@nestjs/core';
import { nodeResponseOf, type Exchange } from '../exchange.js';
import { unexpected } from './unexpected.js';

type Members = Partial<Record<PropertyKey, unknown>>;

type Done = (error: unknown, body?: unknown) => void;

interface FastifyParser {
  fn: (request: object, body: unknown, done: Done) => unknown;
}

/** The requests whose body Fastify's JSON parser has refused. */
const malformed = new WeakSet<object>();

/**
 * Returns a test of whether a response may be sent as JSON text that we wrote. It may not where
 * something would read or change the data on its way out. An unknown platform always gets data.
 */
export function jsonTextTest(server: AbstractHttpAdapter): (exchange: Exchange) => boolean {
  if (isOverridden(server, 'reply')) return () => false;
  if (server.getType() === 'express') return expressTakesText;

  return server.getType() === 'fastify' ? fastifyTest() : () => false;
}

function expressTakesText({ response }: Exchange): boolean {
  const { settings } = (response as unknown as { app: { settings: Members } }).app;
  const isConfigured =
    settings['json replacer'] || settings['json spaces'] || settings['json escape'];

  // Middleware that logs, checks or wraps responses does it by replacing `json()`.
  return !isConfigured && !isOverridden(response, 'json');
}

/** Whether more than one object of a prototype chain has a method. */
function isOverridden(object: object, method: string): boolean {
  let owners = 0;

  for (let each: object | null = object; each !== null; each = Reflect.getPrototypeOf(each)) {
    if (Object.hasOwn(each, method)) owners++;
  }

  return owners !== 1;
}

/** Fastify keeps a route's hooks and serializers under private symbols, and skips them for text. */
function fastifyTest(): (exchange: Exchange) => boolean {
  let keys: Record<'context' | 'serializer' | 'appSerializer', symbol> | undefined;

  return ({ request, response }) => {
    if (keys === undefined) {
      const context = symbolOf(request, 'fastify.context');

      keys = {
        context,
        serializer: symbolOf(response, 'fastify.reply.serializer'),
        appSerializer: symbolOf(Reflect.get(request, context), 'fastify.replySerializerDefault'),
      };
    }

    const route = Reflect.get(request, keys.context) as Members & { schema?: Members };

    return (
      route['preSerialization'] === null &&
      route.schema?.['response'] === undefined &&
      !route[keys.appSerializer] &&
      !Reflect.get(response, keys.serializer) &&
      !Object.hasOwn(response, 'send')
    );
  };
}

function symbolOf(object: unknown, description: string): symbol {
  const symbols = Object.getOwnPropertySymbols(Object(object));
  const found = symbols.find((symbol) => symbol.description === description);

  if (found === undefined) throw unexpected(`Fastify has no ${description}`);

  return found;
}

/**
 * Makes Fastify read an empty JSON body as `{}`, as Express does, and notes a malformed one, whose
 * error Nest 11 reduces to its message. The parser is wrapped in place, since a new one would lose
 * the app's body limit and raw body.
 */
export function watchJsonParser(server: AbstractHttpAdapter): void {
  const fastify = server.getInstance<Members>();
  const { customParsers } = fastify[symbolOf(fastify, 'fastify.contentTypeParser')] as Members;

  if (!(typeof customParsers === 'object' && customParsers !== null && 'get' in customParsers)) {
    throw unexpected('Fastify has no map of body parsers');
  }

  const parser = (customParsers as Map<string, FastifyParser>).get('application/json');

  if (parser === undefined) return;

  const parse = parser.fn.bind(parser);

  parser.fn = (request, body, done) =>
    parse(request, body, (error, parsed) => {
      const code = (error as Members | null | undefined)?.['code'];

      // Early releases of Fastify 5 pass on the error of `JSON.parse` itself.
      if (code === 'FST_ERR_CTP_INVALID_JSON_BODY' || error instanceof SyntaxError) {
        malformed.add(request);
      }

      if (code === 'FST_ERR_CTP_EMPTY_JSON_BODY') done(null, {});
      else done(error, parsed);
    });
}

/**
 * Sets the `Content-Type` of an error's body. On Express, Nest 11 replaces any type but
 * `application/json` just before it calls `json()`, so there it is set inside that call.
 */
export function setErrorType(exchange: Exchange, type: string): void {
  const { response } = exchange;
  const raw = nodeResponseOf(exchange);
  const json = Reflect.get(response, 'json') as ((body: unknown) => unknown) | undefined;

  if (raw.headersSent) return;

  if (json === undefined) {
    response.header('Content-Type', type);

    return;
  }

  Reflect.set(response, 'json', (body: unknown) => {
    if (raw.statusCode >= 400) response.header('Content-Type', type);

    return json.call(response, body);
  });
}

export function hasMalformedJson(request: unknown): boolean {
  return malformed.has(request as object);
}
