import { Responds } from '@mapwright/nestjs';
import { Body, Controller, Get, Param, Post, Query, Scope } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { MODES, outcomeOf, PLATFORMS, served, startApp } from '../support/app.js';
import { Claim, Names } from '../support/checks.js';
import { Account, account, accountRow, badInput, goodInput } from '../support/classes.js';
import { publicAccount, seen, seenAccount } from '../support/classes.js';

interface Filter {
  readonly tag: string;
}

@Controller()
class Untyped {
  @Get('query') byQuery(@Query() filter: Filter) {
    return filter;
  }

  @Get('path/:tag') byPath(@Param() filter: Filter) {
    return filter;
  }

  @Get('typed') byTag(@Query('tag') tag: string) {
    return { tag };
  }
}

describe.each([
  ['forRoot()', 'one warning', 1],
  ['optIn', 'no warning', 0],
] as const)('a parameter with no emitted type, under %s', (mode, amount, count) => {
  const warnings: string[] = [];
  const ignore = () => undefined;
  const call = served({
    mapwright: MODES[mode],
    controllers: [Untyped],
    logger: { log: ignore, error: ignore, warn: (text: string) => warnings.push(text) },
  });

  it.each([
    ['@Query()', 'GET /query?tag=a', 'byQuery', 'MappedQuery'],
    ['@Param()', 'GET /path/a', 'byPath', 'MappedParam'],
  ])(`passes as a %s, with ${amount} at start-up`, async (_decorator, line, method, fix) => {
    const expected = Array<unknown>(count).fill(expect.stringContaining(fix));
    const warned = () => warnings.filter((text) => text.includes(method));

    expect(warned()).toEqual(expected);
    expect((await call(line)).json).toEqual({ tag: 'a' });
    expect(warned()).toEqual(expected);
  });

  it('causes no warning about a typed parameter beside it', () => {
    expect(warnings.join()).not.toContain('byTag');
  });
});

describe.each([
  ['request-scoped', Scope.REQUEST],
  ['transient', Scope.TRANSIENT],
])('a %s controller', (_title, scope) => {
  @Controller({ scope })
  class Scoped {
    @Post() create(@Body() body: Account) {
      return seen(body);
    }

    @Get('instance') instance() {
      return account();
    }

    @Get('row') @Responds(Account) row() {
      return accountRow();
    }
  }

  @Controller({ scope })
  class Claims {
    @Post('claims') create(@Body() claim: Claim) {
      return claim;
    }
  }

  @Controller({ scope })
  class Unchecked {
    @Post() create(@Body() filter: Filter) {
      return filter;
    }
  }

  describe.each(PLATFORMS)('on %s', (platform) => {
    const call = served({ platform, controllers: [Scoped, Claims], providers: [Names] });

    it('has its input validated on every request', async () => {
      expect((await call('POST /', goodInput)).json).toEqual(seenAccount);
      expect((await call('POST /', badInput)).faults).toEqual(['name too_short']);
      expect((await call('POST /claims', { name: 'taken' })).faults).toEqual(['name not_unique']);
    });

    it.each(['instance', 'row'])('keeps the secret of its %s in', async (path) => {
      expect((await call(`GET /${path}`)).json).toEqual(publicAccount);
    });
  });

  it('stops the start-up with a body that would go unchecked', async () => {
    const outcome = await outcomeOf(startApp({ controllers: [Unchecked] }));

    expect(outcome).toMatch(/^DefinitionError: .*Unchecked\.create/s);
  });

  it('stops the start-up with a check whose provider is missing', async () => {
    const outcome = await outcomeOf(startApp({ controllers: [Claims] }));

    expect(outcome).toMatch(/^DefinitionError: .*Names/s);
  });
});
