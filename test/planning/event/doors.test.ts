import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createApp } from '../../../functions/api/app.ts';
import { compare, plan, render } from '../../../functions/index.ts';
import { collect } from '../../../functions/model/bytes.ts';
import { description, faultsAgainst } from '../../api/client.ts';
import { delivery, JOB, rig } from '../../jobs/rig.ts';
import { shuttleplan } from '../../local/command.ts';
import { scratchFolder } from '../../storage/scratch.ts';
import { changesOf, LIST, SETTINGS, written } from './events.ts';

const LATE = [{ action: 'change', id: 'Di', cells: { Arrival: '12:15' } }];
const EVENT = await written(LIST, SETTINGS);
const WORK = readFileSync('test/stored/saved-work/both-ways-replanned.json', 'utf8');

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return { run: (args) => shuttleplan(`plan ${args}`, { cwd }), text: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test('the command updates an event in place, and prints the messages that it then counts as sent', () => {
  const { run, text } = folderWith({ 'gala.json': JSON.stringify(EVENT), 'new.csv': LIST.replace('11:30', '12:15') });
  const { stdout, status } = run('gala.json new.csv --format event --out gala.json');
  expect([status, stdout.trim().split('\n').slice(1)]).toEqual([0, [expect.stringMatching(/Di.*12:15/)]]);
  expect(JSON.parse(text('gala.json')).list).toEqual([{ name: 'new.csv', text: text('new.csv') }]);
  expect(JSON.parse(run('gala.json --format json').stdout).changes).toEqual([]);
});

test.each([
  ['a list', LIST, 'in.json --capacity 4 --round-trip 30 --format event', 'would be lost'],
  ['the new list', LIST, 'gala.json in.json --format event', 'would be lost'],
  ['saved work', WORK, 'in.json --format event', 'would be lost'],
  ['an event with another form', JSON.stringify(EVENT), 'in.json', 'would be lost'],
  ['a later event', JSON.stringify({ ...EVENT, formatVersion: 2 }), 'in.json --format event', 'In in.json: '],
  ['a damaged event', JSON.stringify(EVENT).slice(0, -9), 'in.json --format event', 'In in.json: '],
])('the command does not overwrite %s', (_, content, args, words) => {
  const { run, text } = folderWith({ 'in.json': content, 'gala.json': JSON.stringify(EVENT) });
  expect(run(`${args} --out in.json`)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(text('in.json')).toBe(content);
});

test('--previous takes the plan of an event or of saved work, and says that edits stay behind', () => {
  const work = readFileSync('test/stored/saved-work/chart-point.json', 'utf8');
  const { run } = folderWith({
    'gala.json': JSON.stringify({ ...EVENT, edits: LATE }),
    'bare.json': JSON.stringify({ ...EVENT, handedOut: undefined }),
    'work.json': work,
    'guests.csv': `${LIST}Ed,15:00,1,0105\n`,
    'choirs.csv': JSON.parse(work).list,
  });
  const flags = '--capacity 12 --round-trip 40 --time-column Arrival --format json --previous';
  const { stdout, stderr } = run(`guests.csv ${flags} gala.json`);
  expect([changesOf(JSON.parse(stdout)), stderr]).toEqual([['Ed new'], expect.stringContaining('not its 1 edit')]);
  expect(JSON.parse(run(`choirs.csv --party-column Singers ${flags} work.json`).stdout).changes).toEqual([]);
  expect(run(`guests.csv ${flags} bare.json`).stderr).toContain('In bare.json: The event has no plan');
});

test('the API writes an event as OpenAPI describes it, and plans one', async () => {
  const app = createApp({ defaults: {}, logFault() {}, identitiesOf: () => [] });
  const post = async (query, body) => (await app.request(`/v1/plans${query}`, { method: 'POST', body })).json();
  const event = await post('?format=event', WORK);
  expect(faultsAgainst(description.components.schemas.Event, event)).toEqual([]);
  expect(changesOf(await post('', JSON.stringify({ ...EVENT, edits: LATE })))).toEqual(['Di moved']);
});

test('the library writes an event, and takes one as an object', async () => {
  const event = JSON.parse(Buffer.from(await collect(render(LIST, SETTINGS, 'event'))).toString());
  expect(changesOf(await plan({ ...event, edits: LATE }))).toEqual(['Di moved']);
  expect((await compare({ formatVersion: 1, list: event.list, settings: SETTINGS })).vehicles).toBe(1);
  expect((await plan(JSON.parse(WORK))).summary.riders).toBe(40);
});

test.each([{}, { previous: 'last' }])('a job with %j plans a dropped event, and writes one on request', async (own) => {
  const site = rig({ extraForms: ['event'], ...own });
  await site.inbox.put(JOB, JSON.stringify({ ...EVENT, edits: LATE }));
  expect(await site.work(JOB, delivery())).toBe('done');
  const event = JSON.parse((await site.results.get((await site.status()).files.event)).text);
  expect([event.edits, event.settings, changesOf(event.handedOut.plan)]).toEqual([LATE, SETTINGS, ['Di moved']]);
});

test("in a batch, the files beside an event take its list's place", async () => {
  const site = rig({});
  await site.inbox.put('batch/gala/export.csv', `${LIST}Ed,15:00,1,0105\n`);
  await site.inbox.put('batch/gala/gala.json', JSON.stringify(EVENT));
  expect(await site.work('batch/gala', delivery())).toBe('done');
  const { files } = await site.status('batch/gala');
  expect(changesOf(JSON.parse((await site.results.get(files.plan)).text))).toEqual(['Ed new']);
});
