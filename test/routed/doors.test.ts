// The API and a dropped file give the library's plan.
import { expect, test } from 'vitest';
import { plan } from '../../functions/index.ts';
import { client } from '../api/client.ts';
import { JOB, rig } from '../jobs/rig.ts';
import { BOTH_WAYS, TO_GRAND } from './examples.ts';

const CLASH = { list: 'name,time,people\nAna,9:00,3\nBo,9:30,2\n', settings: { ...TO_GRAND, capacity: 4, maxWait: 5 } };

function post({ list, settings }) {
  const texts = Object.entries(settings).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return client().call('POST', `/v1/plans?${new URLSearchParams(texts)}`, list);
}

async function dropped({ list, settings }) {
  const site = rig({});
  await site.inbox.put('incoming/settings.json', JSON.stringify(settings));
  await site.inbox.put(JOB, list);
  await site.work();
  return { status: await site.status(), site };
}

test('the API plans rides on two legs', async () => {
  const { summary, trips } = await plan(BOTH_WAYS.list, BOTH_WAYS.settings);
  expect((await post(BOTH_WAYS)).json).toMatchObject({ summary, trips });
});

test('the API names the rides that do not fit, and its last remedy gives a plan for the others', async () => {
  const { status, json } = await post(CLASH);
  expect([status, json]).toMatchObject([422, { code: 'infeasible', proven: true, count: 1 }]);
  const partial = await post({ ...CLASH, settings: { ...CLASH.settings, ...json.remedies.at(-1).settings } });
  expect(partial.json).toMatchObject({ summary: { riders: 3, unplanned: 2 }, unplanned: [{ row: 3, id: 'Bo' }] });
});

test('a dropped file gets a manifest with a line for each ride', async () => {
  const { status, site } = await dropped(BOTH_WAYS);
  expect(status.summary).toEqual((await plan(BOTH_WAYS.list, BOTH_WAYS.settings)).summary);
  const lines = (await site.results.get(status.files.manifest)).text.trim().split('\n');
  expect(lines.slice(1)).toEqual([expect.stringMatching(/A,.*09:20/), expect.stringMatching(/B,.*10:50/)]);
});

test("a job's status and its announcement count the people who are left out", async () => {
  const { status, site } = await dropped({ ...CLASH, settings: { ...CLASH.settings, partial: true } });
  const counted = { state: 'done', summary: { riders: 3, unplanned: 2 } };
  expect([status, ...site.announced]).toMatchObject([counted, counted]);
});
