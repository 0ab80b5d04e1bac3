// Brings the root package.json in line with the packages.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { umbrellaFields } from './umbrella.js';
import { readManifest, root } from './workspace.js';

const manifest = { ...readManifest(root), ...umbrellaFields() };

writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
