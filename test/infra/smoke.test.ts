import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { summarize } from '../../functions/index.ts';
import { FILE_SETTINGS } from '../../scripts/smoke/checks.ts';
import { temporaryDeployment } from '../../scripts/smoke/local.ts';
import { CREDENTIALS, filesUnder, startMockAws } from './mock-aws.ts';

const smoke = (args, env = {}) =>
  new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile(
      process.execPath,
      ['scripts/smoke.ts', ...args],
      { env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    );
  });

/** Runs the script as it runs against AWS, and says what it left in the buckets. */
async function smokeOnMock(mockOptions, env = {}, seconds = 40) {
  const local = await temporaryDeployment();
  const aws = await startMockAws(local, mockOptions);
  try {
    const outputs = join(local.data, 'outputs.json');
    writeFileSync(outputs, JSON.stringify({ data: { Export: 'x' }, service: aws.outputs }));
    await local.drop('batch/theirs/.keep', '');
    const run = await smoke(['--outputs', outputs, '--timeout', String(seconds)], {
      ...CREDENTIALS,
      AWS_ENDPOINT_URL: aws.url,
      ...env,
    });
    const left = ['inbox', 'results']
      .flatMap((bucket) => ['incoming', 'batch', 'jobs'].flatMap((door) => filesUnder(join(local.data, bucket, door))))
      .map((path) => path.slice(local.data.length + 1));
    return { ...run, left, failed: [...run.output.matchAll(/^FAIL +(.*)/gm)].map(([, title]) => title) };
  } finally {
    aws.close();
    await local.close();
  }
}

describe.concurrent('the smoke test', () => {
  it('passes with signed requests, and deletes its own files and no others', async ({ expect }) => {
    const { code, output, left } = await smokeOnMock({});
    expect(output.match(/^ok /gm), output).toHaveLength(7);
    expect({ code, left }).toEqual({ code: 0, left: ['inbox/batch/theirs/.keep'] });
  });

  it('sends a bearer token in place of a signature, and fails on a rider who is put on the wrong trip', async ({
    expect,
  }) => {
    const tamper = (text) => text.replace(/(,Cy,.*),32,/, '$1,12,');
    const { code, failed, left } = await smokeOnMock({ token: 'jwt', tamper }, { SHUTTLEPLAN_TOKEN: 'jwt' });
    expect({ code, failed, left }).toEqual({
      code: 1,
      failed: ['a dropped file', 'a batch folder'],
      left: ['inbox/batch/theirs/.keep'],
    });
  });

  it('fails on an API that answers strangers, and on credentials that are refused', async ({ expect }) => {
    const { failed } = await smokeOnMock({ guard: false }, { AWS_SECRET_ACCESS_KEY: 'wrong' });
    expect(failed).toEqual([
      'open and guarded routes',
      'a job through the API',
      'a dropped file',
      'a batch folder',
      'the event bus',
      'cleaning up',
    ]);
  });

  it('fails on a bus that does not exist, and passes without the page', async ({ expect }) => {
    expect((await smokeOnMock({ bus: 'mistyped', page: false })).failed).toEqual(['the event bus']);
  });

  it('fails on a job whose event is never sent', async ({ expect }) => {
    const tamper = (text) =>
      text.includes('"job": "incoming/') ? text.replace('"announced": true', '"announced": false') : text;
    const { failed, output } = await smokeOnMock({ tamper }, {}, 20);
    expect(failed).toEqual(['a dropped file']);
    expect(output).toContain('its event was not sent');
  });

  it("overrules a deployment's defaults", async ({ expect }) => {
    const list = 'id,arrival\nAna,10\nBo,12\nCy,15\n';
    const defaults = { direction: 'drop-off', leeway: 5, roundTo: 15, stopColumn: 'Airport' };
    expect(await summarize(list, { ...defaults, ...FILE_SETTINGS })).toEqual(await summarize(list, FILE_SETTINGS));
  });

  it('says what is missing from its arguments', async ({ expect }) => {
    expect(await smoke(['--data', '.'])).toMatchObject({
      code: 2,
      output: expect.stringContaining('Give both --url and --data'),
    });
  });
});
