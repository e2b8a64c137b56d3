// What the page makes of typed values, apart from any browser.
import { expect, test } from 'vitest';
import { sourceOf } from '../../functions/model/source.ts';
import { HOUR } from '../../functions/model/units.ts';
import { fleetSettings } from '../../functions/planning/event/saved-work/fleet.ts';
import { planSettings } from '../../functions/planning/event/saved-work/settings.ts';
import { withOtherDirection } from '../../functions/planning/event/saved-work/work.ts';
import { preview } from '../../functions/planning/preview.ts';
import { fileName } from '../../functions/web/download.ts';
import { ownAdvice } from '../../functions/web/words/notices.ts';
import { firstDoubt } from '../../functions/web/work/checks.ts';
import { halvesOfDay } from '../../functions/web/work/clock-text.ts';
import { withRemedy } from '../../functions/web/work/settings.ts';
import { withRoundTrip } from '../../functions/web/work/stops.ts';
import { storedFormOf, workFrom } from '../../functions/web/work/stored-form.ts';
import { NEW_VEHICLE, NEW_WORK, withSettings } from '../../functions/web/work/work.ts';
import { workFile, workInFile } from '../../functions/web/work/work-file.ts';
import { planned } from '../plans.ts';

const fleetWork = (...vehicles) => ({
  ...NEW_WORK,
  isFleet: true,
  vehicles: vehicles.map((vehicle) => ({ ...NEW_VEHICLE, seats: '8', ...vehicle })),
});
const lunch = (from, until) => ({ hours: { from: '', until: '', breaks: [{ from, until }] } });

test.each([
  ['2:00', 13, 17, false, true],
  ['02:00', 13, 17, false, false],
  ['2:00 am', 13, 17, false, false],
  ['11:30', 13, 17, false, false],
  ['7:00', 8, 22, false, false],
  ['7:00', 8, 18, true, true],
  ['11:00', 8, 10, true, false],
  ['2:00', 1, 4, false, false],
])('%s for riders from %i to %i (as an end: %s) is in doubt: %s', (text, from, to, isEnd, isInDoubt) => {
  const times = { kind: 'clock', earliest: from * HOUR, latest: to * HOUR };
  expect(halvesOfDay(text, times, isEnd) !== undefined).toBe(isInDoubt);
});

test.each([
  ['12:30', '1:15 PM', '12:20\n23:55', ['13:15:00', '23:55:00']],
  ['12:30', '13:15', '2026-07-14 23:55\n2026-07-15 12:25', ['2026-07-14T23:55:00', '2026-07-15T13:15:00']],
  ['30', '60', '25\n2000', [60, 2000]],
])('a break from %s to %s stops a vehicle then, and at no other time', async (from, until, list, departures) => {
  const { trips } = await planned(list, {
    ...fleetSettings(fleetWork(lunch(from, until))),
    roundTrip: 20,
    objective: 'total-wait',
  });
  expect(trips.map(({ departure }) => departure)).toEqual(departures);
});

test.each([
  ['9.15\n10.45\n11:00', {}, { from: '9.30', until: '' }, '09:30:00'],
  ['0915\n1045', { timeFormat: 'hhmm' }, { from: '0930', until: '' }, '09:30:00'],
  ['0915\n1045', { timeFormat: 'hhmm' }, { from: '', until: '1800' }, '09:15:00'],
])('hours that are written as in the list %j may have an open end', async (list, settings, ends, departure) => {
  const work = withSettings(settings)(fleetWork({ hours: { ...ends, breaks: [] } }));
  const shown = await preview({ sources: [sourceOf(list)], settings });
  const { trips } = await planned(list, planSettings(work, shown));
  expect(trips[0].departure).toBe(departure);
});

test('a suggested fleet keeps what was typed, and the kinds that are not in service', () => {
  const work = fleetWork({ name: 'Coach', count: '0', cost: '900' }, { name: 'Van', ...lunch('12:30', '1 pm') });
  const [van] = fleetSettings(work).fleet;
  const fleet = [van, { ...van, name: 'Extra Van', count: 2 }];
  const after = withRemedy({ fleet })(work);
  expect(fleetSettings(after)).toEqual({ fleet });
  expect(after.vehicles.slice(0, 2)).toEqual(work.vehicles);
  expect(after.vehicles[2].hours).toEqual(work.vehicles[1].hours);
});

test('a suggested filter or stop is added to those that there are', () => {
  const work = withSettings({ where: { Paid: ['yes'] }, stops: { North: '40' } })(NEW_WORK);
  const { settings } = withRemedy({ where: { RSVP: { not: ['No'] } }, stops: { North: 25, South: 25 } })(work);
  expect(settings.where).toEqual({ Paid: ['yes'], RSVP: { not: ['No'] } });
  expect(settings.stops).toEqual({ North: '40', South: 25 });
});

test('round trips that were typed for an earlier list hold in any case, and never stand in the way', async () => {
  const list = 'name,time,stop\nAda,9:00,North\nBo,9:10,constructor\n';
  const work = withSettings({ stopColumn: 'stop', stops: { NORTH: '50', Gone: 'soon' } })(NEW_WORK);
  const shown = await preview({ sources: [sourceOf(list)], settings: { stopColumn: 'stop' } });
  const stopsAfter = (edit) => planSettings(edit(work), shown).stops;
  expect(firstDoubt(work, shown)).toBeUndefined();
  expect(ownAdvice(work, shown)[0].text).toContain('a round trip to constructor is');
  expect(stopsAfter(withRoundTrip('North', '30'))).toEqual({ North: '30' });
  expect(stopsAfter(withRemedy({ stops: { North: 25 } }))).toEqual({ NORTH: '50' });
});

test('each direction keeps its own times, and both share the rest', () => {
  const there = withSettings({ timeColumn: 'In', leeway: '30', stopColumn: 'Airport' })(NEW_WORK);
  const back = withOtherDirection(there);
  expect(back.settings).toEqual({ roundTrip: '25', stopColumn: 'Airport', direction: 'drop-off' });
  const again = withOtherDirection(withSettings({ leeway: '120', roundTrip: '50' })(back));
  expect(again.settings).toEqual({ ...there.settings, roundTrip: '50' });
  expect(withOtherDirection(again).settings.leeway).toBe('120');
});

test('a saved file gives back the work, and every byte of its list', async () => {
  const bytes = Uint8Array.from({ length: 40_000 }, (_, at) => (at * 31) % 256);
  const work = withOtherDirection({ ...fleetWork(lunch('12:30', '13:15')), list: new File([bytes], 'guests.xlsx') });
  const { list, ...opened } = await workInFile(await workFile(work));
  expect({ ...opened, list: work.list }).toEqual(work);
  expect([list.name, new Uint8Array(await list.arrayBuffer())]).toEqual(['guests.xlsx', bytes]);
});

test.each(['शादी', 'Ga\u0308ste'])('a download keeps the vowel signs and accents of %s', (title) => {
  expect(fileName(withSettings({ title })(NEW_WORK), 'plan.xlsx')).toBe(`${title}-plan.xlsx`);
});

test('waits for the hours are excused unless that is switched off, also in work that was saved without the switch', () => {
  const vehicles = [{ ...NEW_VEHICLE, seats: '8', hours: { from: '8:00', until: '20:00', breaks: [] } }];
  const work = workFrom(storedFormOf({ ...NEW_WORK, isFleet: true, vehicles }), '');
  const preview = { columns: [], stops: [] };
  expect(planSettings(work, preview).excuseOffHours).toBe(true);
  expect(planSettings(withSettings({ excuseOffHours: false })(work), preview).excuseOffHours).toBeUndefined();
});
