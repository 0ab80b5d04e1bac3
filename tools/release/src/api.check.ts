// After a deliberate change of the public API, run `npm run update:api` and commit api/.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { listEntryPoints, root, type EntryPoint } from 'build-tools/workspace';
import { beforeAll, describe, expect, test } from 'vitest';

const entryPoints = listEntryPoints();

function reportNameOf({ specifier }: EntryPoint): string {
  return `${specifier.replace('@mapwright/', '').replaceAll('/', '-')}.api.md`;
}

function extractReport({ project, builds }: EntryPoint): string {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-api-'));
  const declarations = join(project.folder, builds.import.replace(/\.js$/, '.d.ts'));
  const compilerOptions = { module: 'nodenext', strict: true, types: ['node'], skipLibCheck: true };

  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(project.folder, 'package.json'),
    configObject: {
      projectFolder: project.folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
        // A type that an export mentions is a promise too, even if it has no export of its own.
        includeForgottenExports: true,
      },
    },
  });

  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });

    return readFileSync(join(folder, 'report.api.md'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.each(entryPoints)('$specifier', (entryPoint) => {
  let report = '';

  beforeAll(() => {
    report = extractReport(entryPoint);
  });

  test('has the API of its report', async () => {
    await expect(report).toMatchFileSnapshot(join(root, 'api', reportNameOf(entryPoint)));
  });

  test('has a TSDoc comment on every export', () => {
    expect(report).toMatch(/^\/\/ @public.*\nexport /m);
    expect(report.match(/(?<=^\/\/ @public \(undocumented\)\n)export .*/gm) ?? []).toEqual([]);
  });
});

test('no report has lost its entry point', () => {
  const expected = entryPoints.map(reportNameOf);
  const reports = existsSync(join(root, 'api')) ? readdirSync(join(root, 'api')) : [];

  expect(reports.filter((name) => !expected.includes(name))).toEqual([]);
});
