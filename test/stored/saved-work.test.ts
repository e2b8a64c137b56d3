// The files in saved-work/ are as release 1.1's page saved them, and saved-work-plans.json has the seats that it showed.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sourceOf } from '../../functions/model/source.ts';
import { detailsOf, planOf, seatsOf, written } from '../planning/event/events.ts';
import { planned, refusal } from '../plans.ts';

const SHOWN = JSON.parse(readFileSync('test/stored/saved-work-plans.json', 'utf8'));
const saved = (name) => readFileSync(`test/stored/saved-work/${name}.json`, 'utf8');

describe.each(readdirSync('test/stored/saved-work').map((file) => file.replace('.json', '')))('%s', (name) => {
  test('gives the plan that the page showed', async () => {
    expect(seatsOf(await planned(saved(name)))).toEqual(SHOWN[name].shown);
  });

  test('becomes an event that keeps that plan', async () => {
    const plan = await planOf(await written(saved(name)));
    expect([seatsOf(plan), plan.changes]).toEqual([SHOWN[name].shown, []]);
  });
});

test('replans become edits over the list as it was given, with their notes', async () => {
  const work = JSON.parse(saved('both-ways-replanned'));
  const event = await written(JSON.stringify(work));
  expect(event.list).toEqual([{ name: 'choirs.csv', text: Buffer.from(work.list.base64, 'base64').toString() }]);
  expect(event.edits).toEqual([
    { action: 'remove', id: 'Fife Fifths' },
    { action: 'change', id: 'Delft Descants', cells: { Arrival: '10:55:00' } },
    { action: 'add', cells: { Choir: 'Iona Intones', Arrival: '12:10:00', Singers: 4, Station: 'South' } },
  ]);
  expect([event.now, event.notes]).toEqual([work.replans[1].now, work.replans.flatMap(({ notes }) => notes)]);
});

test('the other direction is offered, has its own replans, and outlasts the writing of either', async () => {
  const { shown, other } = SHOWN['both-ways-replanned'];
  const first = await written(saved('both-ways-replanned'));
  const offer = first.handedOut.plan.notices.find(({ code }) => code === 'event-has-other-direction');
  const turned = await written(JSON.stringify(first), offer.remedies[0].settings);
  expect(seatsOf(turned.handedOut.plan)).toEqual(other);
  expect(seatsOf(await planOf(turned, { direction: 'pick-up' }))).toEqual(shown);
});

test('a replan that the list has no column for is kept as a list of its own, with a notice', async () => {
  expect(detailsOf(await planned(saved('party-added-to-singles')), 'list-rewritten')).toHaveLength(1);
});

test('a limit that the page could not meet can be lifted by the request', async () => {
  const work = JSON.parse(saved('hire'));
  const json = JSON.stringify({ ...work, settings: { ...work.settings, finishBy: '10:00' } });
  expect((await refusal(json)).code).toBe('infeasible');
  expect((await planned(json, { finishBy: '15:00' })).summary.riders).toBe(38);
});

test.each([
  [{ shuttleplanWork: 2 }, 'later version (2)'],
  [{ vehicles: 'two' }, 'damaged: "vehicles"'],
  [{ list: { name: 'a.csv', base64: '%' } }, 'not base64'],
])('saved work with %j is refused by its name', async (fault, words) => {
  const { detail } = await refusal(sourceOf(JSON.stringify({ ...JSON.parse(saved('hire')), ...fault }), 'work.json'));
  expect(detail).toMatch(/^In work.json: The saved work /);
  expect(detail).toContain(words);
});
