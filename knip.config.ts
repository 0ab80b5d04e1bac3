import { readFileSync } from 'node:fs';
import type { KnipConfig } from 'knip';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  dependencies: object;
};

// Loaded through `createRequire`, which knip can't follow.
const webhooks = '@octokit/webhooks-examples';

export default {
  workspaces: {
    // The umbrella's dependencies are those of the packages that it holds a copy of.
    '.': { ignoreDependencies: Object.keys(dependencies) },
    'packages/*': { entry: ['src/index.ts', 'src/*/index.ts', 'src/**/*.test-d.ts'] },
    'packages/nestjs': {
      entry: ['src/index.ts', 'src/*/index.ts'],
      // Optional peers, imported only for an app that has such handlers.
      ignoreDependencies: ['@nestjs/microservices', '@nestjs/websockets'],
    },
    'packages/cli': { entry: ['src/main.ts'] },
    'apps/*': { entry: ['src/main.ts'] },
    'apps/quickstart': { entry: ['src/main.ts'], ignoreDependencies: [webhooks] },
    'tools/bench': {
      entry: [
        'src/{main,run-suite}.ts',
        'src/suites/*.ts',
        'src/workloads/command/{script,peak-memory}.ts',
        'src/workloads/dropping-clients/clients.ts',
      ],
      ignoreDependencies: [webhooks],
    },
    'tools/conformance': { ignoreDependencies: ['express-4'] },
    'tools/nest-apps': {
      entry: ['src/fixtures/*/main.ts'],
      // The CLI is run as a command.
      ignoreDependencies: ['@nestjs/cli'],
    },
    'tools/nest-11': {
      // The tests of tools/nest-apps use these, when they run on Nest 11.
      ignoreDependencies: [
        '@apollo/server',
        '@as-integrations/express5',
        '@nestjs/apollo',
        '@nestjs/cli',
        '@nestjs/graphql',
        '@nestjs/platform-fastify',
        '@nestjs/platform-ws',
        'graphql',
      ],
    },
    'tools/release': {
      entry: ['src/*.check.ts', 'src/programs/*.ts'],
      // Run as commands.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
  },
} satisfies KnipConfig;
