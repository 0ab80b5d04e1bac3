import { setImmediate } from 'node:timers/promises';
import { t } from '@mapwright/core';
import { Field, UniqueCallback } from '@mapwright/decorators';
import { MappedBody } from '@mapwright/nestjs';
import { Controller, Inject, Injectable, Post, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { PLATFORMS, serve } from '../testing/app.js';

@Injectable({ scope: Scope.REQUEST })
class Tenant {
  constructor(@Inject(REQUEST) readonly request: { headers: Record<string, string> }) {}
}

/** Request-scoped only because of what it injects. */
@Injectable()
class Names {
  readonly asked: string[] = [];

  constructor(private readonly tenant: Tenant) {}

  async isFree(name: string): Promise<boolean> {
    const isRepeat = this.asked.includes(name);

    this.asked.push(name);
    await setImmediate();

    return !isRepeat && name !== this.tenant.request.headers['x-tenant'];
  }
}

class Project {
  @Field() @UniqueCallback([Names, 'isFree']) name!: string;
}

@Controller('shared')
class Singleton {
  @Post() create(@MappedBody(t.list(Project)) projects: Project[]) {
    return projects;
  }
}

@Controller('scoped')
class Scoped {
  constructor(private readonly names: Names) {}

  @Post() create(@MappedBody(t.list(Project)) _projects: Project[]) {
    return this.names.asked;
  }
}

describe.each(PLATFORMS)('a request-scoped provider on %s', (platform) => {
  const setup = { platform, providers: [Tenant, Names], controllers: [Scoped] };

  it('sees its own request among concurrent ones', async () => {
    const call = await serve(Singleton, setup);
    const tenants = ['a', 'b', 'a', 'b', 'b', 'a'];
    const answers = await Promise.all(
      tenants.map((tenant) => call('POST /shared', [{ name: 'a' }], { 'x-tenant': tenant })),
    );

    expect(answers.map(({ status }) => status)).toEqual([400, 201, 400, 201, 201, 400]);
  });

  it("is one instance for all of a request's checks", async () => {
    const call = await serve(Singleton, setup);
    const { faults } = await call('POST /shared', [{ name: 'a' }, { name: 'a' }]);

    expect(faults).toEqual(['body 1.name not_unique']);
  });

  it('is the instance that the controller has', async () => {
    const call = await serve(Singleton, setup);

    expect((await call('POST /scoped', [{ name: 'a' }, { name: 'b' }])).json).toEqual(['a', 'b']);
  });
});

it("doesn't start where no module provides the service", async () => {
  await expect(serve(Singleton)).rejects.toThrow(
    'Singleton.create: A check calls Names.isFree, but no module provides Names. ' +
      "Add it to a Nest module's providers, or make the method static.",
  );
});
