import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Hono } from 'hono';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { MAX_BODY_BYTES } from '../../functions/api/limits.ts';
import { serve } from '../../functions/local/serve.ts';
import { SignedLinks } from '../../functions/local/signed-links.ts';
import { uploadWith } from '../e2e/events.ts';
import { list, rig } from '../jobs/rig.ts';
import { scratchFolder } from '../storage/scratch.ts';

const SETTINGS = '{"capacity":2,"roundTrip":20}';
const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

let data = '';
let lines = [];
beforeEach(() => {
  data = scratchFolder();
  lines = [];
  vi.spyOn(console, 'error').mockImplementation((line) => lines.push(line));
});

async function start(options = {}) {
  const server = await serve({ port: 0, data, stableFor: 100, ...options });
  onTestFinished(server.close);
  return server.url;
}

function drop(key, text) {
  mkdirSync(dirname(join(data, 'inbox', key)), { recursive: true });
  writeFileSync(join(data, 'inbox', key), text);
}

const status = (job) => JSON.parse(readFileSync(join(data, 'results', job, 'status.json'), 'utf8'));
const finishes = (job, finish) => soon(() => expect(status(job).summary.finish).toBe(finish));
const post = (url, body, headers = {}) => fetch(url, { method: 'POST', body, headers });

test('plans at once on loopback, and refuses a long body as AWS would', async () => {
  const url = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const plan = `${url}/v1/plans?capacity=2&roundTrip=20`;
  expect((await (await post(plan, list(40))).json()).summary.finish).toBe(60);
  const long = await post(plan, Buffer.alloc(MAX_BODY_BYTES * 3, '1\n'));
  expect(await long.json()).toMatchObject({ status: 413, detail: expect.stringContaining('/v1/jobs') });
});

test('a port in use is a plain error', async () => {
  const { port } = new URL(await start());
  await expect(serve({ port: Number(port), data })).rejects.toThrow(`Port ${port} is in use.`);
});

test('a foreign host name or origin is refused', async () => {
  const url = await start();
  const statusWith = async (headers) =>
    (await once(get(`${url}/health`, { headers }), 'response'))[0].resume().statusCode;
  expect(await statusWith({ host: 'localhost:8080', origin: 'http://localhost:5173' })).toBe(200);
  for (const headers of [{ host: 'localhost.example' }, { origin: 'https://site.example' }, { origin: 'null' }]) {
    expect(await statusWith(headers)).toBe(403);
  }
});

test('a copied file is planned, and again when its settings come or change', async () => {
  await start();
  const job = 'incoming/new folder/é +%.csv';
  drop(job, list(40));
  await soon(() => expect(status(job).error.setting).toBe('capacity'));
  drop('settings.json', SETTINGS);
  await finishes(job, 60);
  drop('incoming/new folder/settings.json', '{"capacity":2,"roundTrip":5}');
  await finishes(job, 45);
});

test('a file that is being written, even as the server starts, is planned only when whole', async () => {
  drop('incoming/slow.json', '{"capacity":99,"roundTrip":1,"arrivals":[0');
  await start({ stableFor: 1500 });
  for (const part of [',1', ',2', ',3', ']}']) {
    await sleep(100);
    appendFileSync(join(data, 'inbox/incoming/slow.json'), part);
  }
  await finishes('incoming/slow.json', 4);
  expect(lines.filter((line) => !line.includes('4 riders'))).toEqual([]);
});

test('a batch folder is planned on the schedule', async () => {
  await start({ schedule: '* * * * * *' });
  await soon(() => expect(existsSync(join(data, 'results/batch-runs'))).toBe(true));
  drop('batch/june/settings.json', SETTINGS);
  drop('batch/june/a.csv', list(40));
  await finishes('batch/june', 60);
});

test('a job goes from its upload form to its downloads, and a link opens only its own key', async () => {
  const url = await start();
  const { id, upload } = await (await post(`${url}/v1/jobs`, SETTINGS)).json();
  expect((await post(upload.url, 'no form')).status).toBe(400);
  expect((await uploadWith(upload, list(40))).status).toBe(204);
  await finishes(`jobs/${id}/arrivals`, 60);
  const { downloads } = await (await fetch(`${url}/v1/jobs/${id}`)).json();
  expect(await (await fetch(downloads.manifest)).text()).toContain('Ana');
  const disposition = (await fetch(downloads.manifest)).headers.get('content-disposition');
  expect(disposition).toBe(`attachment; filename="shuttleplan-${id.slice(0, 8)}-manifest.csv"`);
  const { headers } = await fetch(downloads.report);
  expect(headers.get('content-disposition')).toMatch(/^inline; filename=".*report.html"$/);
  expect(headers.get('content-type')).toContain('text/html');
  expect(headers.get('content-security-policy')).toContain("default-src 'none'");

  for (const altered of [
    downloads.manifest.replace('manifest.csv', 'trips.csv'),
    downloads.manifest.replace(/key=[^&]*/, 'key=..%2Finbox%2Fsettings.json'),
    downloads.manifest.replace('attachment', 'inline'),
    downloads.manifest.replace('expires=', 'expires=9'),
    downloads.manifest.replace(/signature=.*/, ''),
    upload.url.replace('/upload', '/download'),
  ]) {
    expect((await fetch(altered)).status).toBe(403);
  }
  expect((await uploadWith({ ...upload, url: upload.url.replace(/key=[^&]*/, 'key=..%2Fout') }, '1')).status).toBe(403);
});

test('an upload form has a size limit and expires', async () => {
  const site = rig();
  const links = new SignedLinks('http://127.0.0.1', 10);
  const app = new Hono().onError((error) => Response.json(error, { status: error.toJSON().status }));
  links.mount(app, site.worker());
  const send = async (size, seconds) => {
    const form = await links.upload('jobs/1/arrivals', seconds);
    return (await uploadWith(form, '1'.repeat(size), app.request)).status;
  };
  expect([await send(11, 60), await send(100_000, 60), await send(1, -1), site.queue]).toEqual([413, 413, 403, []]);
  expect(await send(10, 60)).toBe(204);
});

test('killed in the middle of a job, it finishes the job after a restart', async () => {
  const job = 'incoming/day.csv';
  drop('settings.json', SETTINGS);
  drop(job, list(40));
  const source = (path) => JSON.stringify(new URL(`../../functions/${path}`, import.meta.url).href);
  const dyingServer = `
    import { serve } from ${source('local/serve.ts')};
    import { FolderBucket } from ${source('storage/folder-bucket.ts')};
    const { write } = FolderBucket.prototype;
    FolderBucket.prototype.write = function (key, chunks) {
      return key.endsWith('manifest.csv') ? process.kill(process.pid, 'SIGKILL') : write.call(this, key, chunks);
    };
    await serve({ port: 0, data: ${JSON.stringify(data)}, stableFor: 1 });`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', dyingServer], { stdio: 'inherit' });
  onTestFinished(() => child.kill());
  await once(child, 'exit');
  expect(status(job).state).toBe('running');

  await start();
  await soon(() => expect(lines).toHaveLength(1));
  expect(status(job).summary.finish).toBe(60);
  expect(readdirSync(join(data, 'results', job, 'runs'))).toEqual([status(job).run.id]);
});
