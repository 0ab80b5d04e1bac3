import type { KnipConfig } from 'knip';

export default {
  workspaces: {
    'packages/*': { entry: ['src/index.ts', 'src/*/index.ts', 'src/**/*.test-d.ts'] },
    'packages/cli': { entry: ['src/main.ts'] },
    'apps/*': { entry: ['src/main.ts'] },
    'tools/bench': {
      entry: [
        'src/{main,run-suite}.ts',
        'src/suites/*.ts',
        'src/workloads/command/{script,peak-memory}.ts',
      ],
    },
    'tools/release': { entry: ['src/*.check.ts', 'src/programs/*.ts'] },
  },
} satisfies KnipConfig;
