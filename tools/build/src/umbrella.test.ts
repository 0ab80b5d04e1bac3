import { expect, test } from 'vitest';
import { umbrellaFields } from './umbrella.js';
import { readManifest, root } from './workspace.js';

test('the root package.json offers every package (mend it with `npm run update:umbrella`)', () => {
  const manifest = readManifest(root);

  expect(manifest).toEqual({ ...manifest, ...umbrellaFields() });
});
