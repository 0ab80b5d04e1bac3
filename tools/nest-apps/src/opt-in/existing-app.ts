import { Readable } from 'node:stream';
import * as nest from '@nestjs/common';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Exclude } from 'class-transformer';
import { of } from 'rxjs';
import { OldDto, seen } from '../support/classes.js';
import type { Route } from '../support/routes.js';

interface Filter {
  readonly tag: string;
}

class NoRules {
  note?: string;
}

class Entity {
  readonly #id = 7;
  @Exclude() hash = 'excluded';
  at = new Date(0);

  toJSON(): object {
    return { id: this.#id, at: this.at };
  }
}

const base36 = { transform: (text: string) => Number.parseInt(text, 36) };

/** The inputs of an app that has never heard of Mapwright. */
@Controller('inputs')
export class Inputs {
  @Get('scalars')
  scalars(@Query('n') count: number, @Query('on') on: boolean, @Query('at') at: Date): object {
    return seen([count, on, at]);
  }

  @Get('piped/:id') piped(@Param('id', base36) id: number): object {
    return seen(id);
  }

  @Get('parsed/:id') parsed(@Param('id', nest.ParseIntPipe) id: number): object {
    return seen(id);
  }

  @Get('filter') filter(@Query() filter: Filter): object {
    return filter;
  }

  @Post('dto') dto(@Body() body: OldDto): object {
    return seen(body);
  }

  @Post('no-rules') noRules(@Body() body: NoRules): object {
    return seen(body);
  }

  @Post('untyped') untyped(@Body() body: unknown): object {
    return seen(body);
  }

  @Post('field') field(@Body('n') count: number): object {
    return seen(count);
  }

  @Get('manual') manual(@nest.Res() reply: { send(body: unknown): void }): void {
    reply.send({ tags: new Set(['a']), entity: new Entity(), ratio: NaN });
  }
}

const form = { 'content-type': 'application/x-www-form-urlencoded' };

export const inputs: [title: string, line: string, body?: unknown, headers?: object][] = [
  ['scalars', 'GET /inputs/scalars?n=1&on=false&at=2020-01-02'],
  ['malformed scalars', 'GET /inputs/scalars?n=abc&on=maybe&at=soon'],
  ['absent scalars', 'GET /inputs/scalars'],
  ["a value for the app's own pipe", 'GET /inputs/piped/1e2'],
  ['a value that ParseIntPipe refuses', 'GET /inputs/parsed/1e2'],
  ['an untyped query', 'GET /inputs/filter?tag=a&tag=b&deep[x]=1'],
  ['a valid DTO', 'POST /inputs/dto', { count: 1, extra: true }],
  ['an invalid DTO', 'POST /inputs/dto', { count: 0 }, { 'accept-language': 'fr' }],
  ['a class with no rules', 'POST /inputs/no-rules', { note: 5 }],
  ['an untyped body', 'POST /inputs/untyped', [1, { a: null }]],
  ['a field of a body', 'POST /inputs/field', { n: '5' }],
  ['malformed JSON', 'POST /inputs/untyped', '{"a":'],
  ['an empty JSON body', 'POST /inputs/untyped', ''],
  ['no body', 'POST /inputs/untyped'],
  ['a form', 'POST /inputs/dto', 'count=1', form],
  ['JSON sent as a form', 'POST /inputs/untyped', '{"a":1}', form],
  ['a media type with no parser', 'POST /inputs/untyped', '<a/>', { 'content-type': 'text/xml' }],
  ['a response sent by hand', 'GET /inputs/manual'],
  ['an unknown route', 'GET /nowhere'],
];

function circular(): object {
  const node = { next: {} };

  return Object.assign(node, { next: node });
}

/** Results that every transport can be given. */
export const values = Object.entries<() => unknown>({
  'plain data': () => ({ a: [1, 'b', null], gone: undefined }),
  NaN: () => ({ ratio: NaN, limit: Infinity }),
  'a Set': () => ({ tags: new Set(['a']) }),
  'a Map': () => ({ counts: new Map([['a', 1]]) }),
  'a nested Buffer': () => ({ bytes: Buffer.from('ab') }),
  'a Date': () => new Date(0),
  'an invalid Date': () => ({ at: new Date(NaN) }),
  'an instance with toJSON': () => [new Entity()],
  'an Error as data': () => ({ cause: new Error('why'), pattern: /a/ }),
  'a string': () => '<b>text</b>',
  'a number': () => 5,
  'an Observable': () => of({ tags: new Set(['a']) }),
});

export const results: Route[] = [
  ...[
    ...values,
    ...Object.entries<() => unknown>({
      'a bigint': () => ({ id: 1n }),
      'a cycle': circular,
      'a Buffer': () => Buffer.from([0, 255]),
      'a bare Set': () => new Set(['a']),
      *'a generator'() {
        yield { a: 1 };
      },
      async *'an async generator'() {
        yield await Promise.resolve({ a: 1 });
      },
      'a file': () => new nest.StreamableFile(Readable.from([Buffer.from('ab')])),
      null: () => null,
      undefined: () => undefined,
      'an HttpException': () =>
        Promise.reject(new nest.ConflictException({ tags: new Set(['a']), entity: new Entity() })),
      'an Error': () => Promise.reject(new Error('why')),
    }),
  ].map(([title, result]) => ({ title, result })),
  { title: 'a redirect', result: () => ({ url: '/b' }), decorators: [nest.Redirect('/a', 301)] },
  { title: 'no content', result: () => ({ a: 1 }), decorators: [nest.HttpCode(204)] },
  { title: 'CSV', result: () => 'a,b', decorators: [nest.Header('Content-Type', 'text/csv')] },
  {
    title: 'server-sent events',
    result: () => of({ data: { tags: new Set(['a']), entity: new Entity() } }, { data: 'text' }),
    decorators: [nest.Sse('server-sent-events')],
  },
];
