// A tarball of an earlier version would otherwise be installed along with `packs/*.tgz`.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

rmSync(join(root, 'packs'), { recursive: true, force: true });
