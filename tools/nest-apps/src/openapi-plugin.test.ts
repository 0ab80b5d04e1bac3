// Builds a small app with `nest build` and Swagger's CLI plugin. It needs `npm run build` first.
import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { OpenAPIObject } from '@nestjs/swagger';
import { beforeAll, describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const fixture = fileURLToPath(new URL('fixtures/openapi-plugin', import.meta.url));

const compilerOptions = {
  module: 'nodenext',
  target: 'es2023',
  lib: ['es2023'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  rootDir: 'src',
  outDir: 'dist',
};

const plugins = [{ name: '@nestjs/swagger', options: { introspectComments: true } }];

type Printed = Record<'document' | 'swaggers' | 'again', OpenAPIObject>;

/** Gives a project the Nest of one workspace, and our built packages. */
async function install(project: string, workspace: string): Promise<void> {
  async function link(name: string, from: string): Promise<void> {
    const path = join(project, 'node_modules', name);

    await mkdir(dirname(path), { recursive: true });
    await symlink(await realpath(resolve(root, from)), path, 'junction');
  }

  for (const name of ['@nestjs', 'reflect-metadata', 'rxjs']) {
    await link(name, `${workspace}/node_modules/${name}`);
  }

  // The CLI must compile with the TypeScript that the plugin imports, or the plugin misreads types.
  const plugin = await realpath(join(project, 'node_modules/@nestjs/swagger/package.json'));

  await link('typescript', dirname(createRequire(plugin).resolve('typescript/package.json')));
  await link('@types', 'node_modules/@types');

  for (const name of await readdir(join(root, 'packages'))) {
    if (name !== 'nestjs') await link(`@mapwright/${name}`, `packages/${name}`);
  }

  // Through a link, the adapter would find the Nest that it is developed with.
  for (const part of ['package.json', 'dist']) {
    const copy = join(project, 'node_modules/@mapwright/nestjs', part);

    await cp(join(root, 'packages/nestjs', part), copy, { recursive: true });
  }
}

async function buildAndRun(workspace: string, type: string): Promise<Printed> {
  const cwd = await mkdtemp(join(tmpdir(), 'mapwright-openapi-'));
  const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { cwd });
  const files = {
    'package.json': { type },
    'tsconfig.json': { compilerOptions, include: ['src'] },
    'nest-cli.json': { compilerOptions: { plugins } },
  };

  try {
    for (const [name, content] of Object.entries(files)) {
      await writeFile(join(cwd, name), JSON.stringify(content));
    }

    await cp(fixture, join(cwd, 'src'), { recursive: true });
    await install(cwd, workspace);
    await node('node_modules/@nestjs/cli/bin/nest.js', 'build');

    return JSON.parse((await node('dist/main.js')).stdout) as Printed;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ 'application/json': { schema } });

describe.each([
  ['Nest 12, as ESM', 'tools/nest-apps', 'module'],
  ['Nest 11, as CommonJS', 'tools/nest-11', 'commonjs'],
])('with the CLI plugin of %s', (_, workspace, type) => {
  let printed: Printed;
  let paths: OpenAPIObject['paths'];
  let schemas: Record<string, object>;

  beforeAll(async () => {
    printed = await buildAndRun(workspace, type);
    paths = printed.document.paths;
    schemas = printed.document.components?.schemas ?? {};
  }, 120_000);

  it('prefers @Responds to the entity that the plugin guessed, and drops that entity', () => {
    expect(printed.swaggers).toHaveProperty(
      'components.schemas.UserEntity.properties.passwordHash',
    );
    expect(paths['/users']).toMatchObject({
      get: { responses: { 200: { content: json({ type: 'array', items: ref('User') }) } } },
      post: {
        requestBody: { content: json(ref('UserInput')) },
        responses: { 201: { content: json(ref('User')) } },
      },
    });
    expect(Object.keys(schemas).sort().join(' ')).toBe(
      'Fault FaultList ProblemDto TeamDto TeamDtoInput User UserInput',
    );
  });

  it("keeps the user's description, headers and other statuses", () => {
    expect(paths['/users/{id}']?.get?.responses).toMatchObject({
      200: { description: 'The user.', headers: { ETag: {} }, content: json(ref('User')) },
      404: { content: json(ref('ProblemDto')) },
    });
    expect(schemas).toHaveProperty('ProblemDto.properties', { code: { type: 'integer' } });
  });

  it('describes a class by its fields, with its comments and decorators, and no secret', () => {
    expect(schemas['User']).toEqual({
      type: 'object',
      description: 'Someone who can sign in.',
      properties: {
        id: { type: 'integer', readOnly: true, description: 'Never reused.' },
        email: expect.objectContaining({
          format: 'email',
          description: 'Where receipts go.',
          example: 'ada@example.com',
          deprecated: true,
        }) as unknown,
      },
      required: ['id', 'email'],
      additionalProperties: false,
    });
  });

  it('leads a class that the plugin describes to the right side of a class with fields', () => {
    expect(paths['/users/team']?.put).toMatchObject({
      requestBody: { content: json(ref('TeamDtoInput')) },
      responses: { 200: { content: json(ref('TeamDto')) } },
    });
    expect(schemas).toHaveProperty('TeamDto.properties.members.items', ref('User'));
    expect(schemas).toHaveProperty('TeamDtoInput.properties.members.items', ref('UserInput'));
  });

  it('describes parameters by their pipes and their path', () => {
    expect(paths['/users']?.get?.parameters).toEqual([
      { name: 'after', in: 'query', required: false, schema: { type: 'integer' } },
      { name: 'team', in: 'query', required: true, schema: { type: 'integer' } },
      { name: 'size', in: 'query', required: false, schema: { type: 'integer', default: 10 } },
    ]);
    expect(paths['/users/{id}']).toMatchObject({
      get: { parameters: [{ name: 'id', required: true, schema: { type: 'integer' } }] },
      delete: { parameters: [{ name: 'id', required: true, schema: { type: 'string' } }] },
    });
  });

  it('has the media type that each route sends, or none', () => {
    expect(paths['/users/{id}']?.delete?.responses).toEqual({ 204: { description: '' } });
    expect(paths['/users/csv']).toHaveProperty('get.responses.200.content', {
      'text/csv': { schema: { type: 'string' } },
    });
    expect(paths['/users/events']).toHaveProperty('get.responses.200.content', {
      'text/event-stream': { schema: ref('User') },
    });
  });

  it("adds an upload's file to its fields", () => {
    expect(paths['/users/photo']?.post?.requestBody).toHaveProperty(
      ['content', 'multipart/form-data', 'schema', 'properties'],
      { caption: { type: 'string' }, photo: { type: 'string', format: 'binary' } },
    );
  });

  it('is the same after Swagger has made a document of its own', () => {
    expect(printed.again).toEqual(printed.document);
  });
});
