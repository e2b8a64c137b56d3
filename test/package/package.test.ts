// The package as someone else gets it: installed outside the checkout, from a tarball and from git.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { workbook } from '../arrivals/workbook.ts';
import { examplesIn } from '../examples.ts';
import { startServer } from '../local/command.ts';

const INSTALL_MS = 900_000;
const scratch = mkdtempSync(join(tmpdir(), 'shuttleplan-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without what `npm run` adds, so that `node` is the user's own and not the project's. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function install(name, ...packages) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{"type":"module"}');
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return app;
}

let packed = '';
function tarball() {
  packed ||= run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  return join(scratch, packed);
}

/** A repository of the working tree, so that what is not yet committed is tried too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return `git+file://${repository}`;
}

describe.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (name, source) => {
  let [app, command] = ['', ''];
  beforeAll(() => {
    app = install(name, source());
    command = join(app, 'node_modules/.bin/shuttleplan');
  }, INSTALL_MS);

  test('brings no other package', () => {
    expect(readdirSync(join(app, 'node_modules')).filter((entry) => entry[0] !== '.')).toEqual(['shuttleplan']);
  });

  test.each([
    [
      'Zoë',
      workbook({
        Guests: [
          ['name', 'time'],
          ['Zoë', '9:00'],
        ],
      }),
    ],
    [
      'Анастасия Петрова',
      Buffer.from('name;time\n\xc0\xed\xe0\xf1\xf2\xe0\xf1\xe8\xff \xcf\xe5\xf2\xf0\xee\xe2\xe0;9:00\n', 'latin1'),
    ],
  ])('plans a file whose reader is loaded late: %s', (rider, bytes) => {
    writeFileSync(join(app, 'list'), bytes);
    const report = run(app, command, 'plan', 'list', '--capacity', '2', '--round-trip', '5', '--format', 'html');
    expect(report).toContain(`<bdi>${rider}</bdi>`);
  });

  test('serves the page and the API', async () => {
    const { url, stop } = await startServer(join(app, 'data'), [command], env);
    onTestFinished(stop);
    const assets = (await (await fetch(url)).text()).match(/assets\/[\w.-]+/g).map((path) => `/${path}`);
    for (const path of [...assets, '/v1/openapi.json']) expect((await fetch(url + path)).status).toBe(200);
    const answer = await fetch(`${url}/v1/plans?capacity=2&roundTrip=5`, { method: 'POST', body: '1\n2\n' });
    expect((await answer.json()).summary.finish).toBe(7);
  });
});

describe("in someone else's CDK app", () => {
  let app = '';
  beforeAll(() => {
    const pinned = (name) => `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
    app = install('app', tarball(), pinned('aws-cdk-lib'), pinned('constructs'));
  }, INSTALL_MS);
  const [construct] = examplesIn('docs/deploying.md', 'js').filter((code) => code.includes('shuttleplan/cdk'));

  test("the manual's example synthesises, with the prebuilt functions", () => {
    writeFileSync(join(app, 'app.js'), construct);
    run(app, 'env', 'CDK_OUTDIR=out', 'node', 'app.js');
    const { Resources } = JSON.parse(readFileSync(join(app, 'out/Tours.template.json'), 'utf8'));
    expect(
      Object.values(Resources).filter(({ Properties }) => Properties?.Architectures?.[0] === 'arm64'),
    ).toHaveLength(3);
    expect(
      readdirSync(join(app, 'out'), { recursive: true }).filter((file) => /^asset[^/]*\/index\.mjs$/.test(file)),
    ).toHaveLength(3);
  });

  test('the types take right calls and refuse wrong ones', () => {
    const [library] = examplesIn('docs/package.md', 'js');
    writeFileSync(
      join(app, 'construct.ts'),
      `${construct}\n// @ts-expect-error\nnew Shuttleplan(stack, 'Wrong', { stage: 1 });`,
    );
    writeFileSync(join(app, 'library.ts'), `${library}\n// @ts-expect-error\nplan([], { objective: 'quick' });`);
    const options = [
      '--noEmit',
      '--strict',
      '--target',
      'esnext',
      '--module',
      'nodenext',
      'construct.ts',
      'library.ts',
    ];
    expect(run(app, process.execPath, resolve('node_modules/typescript/bin/tsc'), ...options)).toBe('');
  });
});
