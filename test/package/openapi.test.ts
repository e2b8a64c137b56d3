// The API's description under the tools that a developer brings to it.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { examplesIn } from '../examples.ts';
import { startServer } from '../local/command.ts';
import { INSTALL_MS, install, run, TYPESCRIPT_5, tool } from './install.ts';

let [app, server] = ['', undefined];
beforeAll(async () => {
  // These are no dependencies of this project, because openapi-typescript needs TypeScript 5.
  app = install('client', 'openapi-typescript@7.13.0', 'openapi-fetch@0.17.0', TYPESCRIPT_5);
  server = await startServer(join(app, 'data'));
  writeFileSync(join(app, 'openapi.json'), await (await fetch(`${server.url}/v1/openapi.json`)).text());
  run(app, 'node_modules/.bin/openapi-typescript', 'openapi.json', '--output', 'shuttleplan.d.ts');
}, INSTALL_MS);
afterAll(() => server?.stop());

function compileAndRun(file) {
  run(app, 'node_modules/.bin/tsc', '--strict', '--target', 'es2022', '--module', 'nodenext', `${file}.ts`);
  return run(app, 'node', `${file}.js`);
}

test("passes Redocly's rules, with warnings as errors", () => {
  // The project has no licence to name.
  const flags = ['--extends', 'recommended-strict', '--skip-rule', 'info-license', '--format', 'json'];
  expect(JSON.parse(tool(app, 'redocly', 'lint', 'openapi.json', ...flags)).problems).toEqual([]);
});

test("the manual's generated client compiles with no cast, and prints what it says", () => {
  const [code] = examplesIn('docs/api.md', 'ts');
  writeFileSync(join(app, 'manual.ts'), code.replace('http://127.0.0.1:3000', server.url));
  expect(compileAndRun('manual')).toBe(`${/console\.log.* \/\/ (.*)/.exec(code)[1]}\n`);
});

test('a generated client sends lists, objects and files, and refuses wrong calls', () => {
  cpSync('test/package/programs/client.ts', join(app, 'client.ts'));
  writeFileSync(join(app, 'server.ts'), `export const baseUrl = '${server.url}';`);
  expect(JSON.parse(compileAndRun('client'))).toEqual({
    rider: ['Van', 'SFO', { phone: '0123', rsvp: 'Yes' }],
    manifest: expect.stringMatching(/^row,/),
    refusal: ['infeasible', { finishBy: 11 }],
    job: ['waiting', [{ seats: 7, count: 2 }]],
  });
});
