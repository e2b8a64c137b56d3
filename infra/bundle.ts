import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { OptionError } from './options-schema.ts';

export type BundleName = 'api' | 'upload' | 'batch';

/** The folder of a prebuilt function. A package can resolve its own name, in a checkout and installed alike. */
export function bundleFolder(name: BundleName): string {
  const root = dirname(createRequire(import.meta.url).resolve('shuttleplan/package.json'));
  const folder = join(root, 'dist', 'lambda', name);
  if (existsSync(join(folder, 'index.mjs'))) return folder;
  throw new OptionError(`The ${name} function is not built: ${folder} has no index.mjs. Run "npm run build".`);
}
