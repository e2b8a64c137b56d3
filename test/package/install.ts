// Projects of someone else's, outside the checkout.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const INSTALL_MS = 900_000;

export const scratch = mkdtempSync(join(tmpdir(), 'shuttleplan-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without what `npm run` adds, so that `node` is the user's own and not the project's. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
};

/** Returns the output. A failure shows both streams, since compilers and linters report on either. */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${[program, ...args].join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs one of this project's tools under this project's Node. */
export const tool = (cwd, name, ...args) =>
  run(cwd, process.execPath, join(process.cwd(), 'node_modules/.bin', name), ...args);

/** A package at the version that this project has installed. */
export const pinned = (name) =>
  `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;

/** The compiler that most projects have, and the last that knows `moduleResolution: node10`. */
export const TYPESCRIPT_5 = 'typescript@5.9.3';

export function install(name, ...packages) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{"type":"module"}');
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return app;
}
