import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { rendered } from '../plans.ts';

const recordsOf = async (list, settings) =>
  parse(await rendered('messages', list, settings), { columns: true, bom: true });
const sentences = async (list, settings) => (await recordsOf(list, settings)).map(({ message }) => message);
const one = (time) => `name,time,stop\nIda,${time},SFO\n`;

test.each([
  ['14:05', {}, 'Your shuttle leaves at 14:05.'],
  ['2:05 PM', {}, 'Your shuttle leaves at 2:05 PM.'],
  ['12:00 AM', {}, 'Your shuttle leaves at 12:00 AM.'],
  ['14:05', { clock: '12h' }, 'Your shuttle leaves at 2:05 PM.'],
  ['2:05 PM', { clock: '24h' }, 'Your shuttle leaves at 14:05.'],
  ['23:50', { leeway: 30 }, 'Your shuttle leaves at 00:20 the next day.'],
  ['12.5', {}, 'Your shuttle leaves at minute 12.5.'],
  ['2027-06-11 21:30', { title: 'Gala' }, 'Gala: Your shuttle leaves at 21:30 on Fri 11 Jun.'],
  ['2027-06-11T21:30Z', {}, 'Your shuttle leaves at 21:30 UTC on Fri 11 Jun.'],
  ['2027-06-11T21:30Z', { timeZone: 'Europe/Oslo' }, 'Your shuttle leaves at 23:30 on Fri 11 Jun.'],
  ['2027-10-31T01:30Z', { timeZone: 'Europe/Oslo' }, 'Your shuttle leaves at 02:30 UTC+01:00 on Sun 31 Oct.'],
  [
    '6/25/2027 9:30 PM',
    { fleet: 'Bus=9', stops: 'SFO=90' },
    'Your shuttle (Bus) from SFO leaves at 9:30 PM on Fri, Jun 25.',
  ],
  [
    '0:20',
    { direction: 'drop-off', stops: 'SFO=90' },
    'Your shuttle to SFO leaves at 23:35 the day before and gets there at 00:20 on the day.',
  ],
])('a party at %s with %j is told: %s', async (time, settings, sentence) => {
  expect(
    await sentences(one(time), {
      ...(settings.stops && { stopColumn: 'stop' }),
      ...(!settings.stops && { stopColumn: 'none' }),
      ...settings,
    }),
  ).toEqual([sentence]);
});

test('a split party gets one message', async () => {
  const settings = { capacity: 4, splitParties: true };
  expect(await sentences('name,time,people\nA,9:00,6\n', settings)).toEqual([
    expect.stringMatching(/^Your party rides in 2 shuttles: [24] of you at 09:00 and [24] of you at 09:10\.$/),
  ]);
  expect(await sentences('name,time,people\nA,9:00,40\n', settings)).toEqual([
    'Your party rides in 10 shuttles, the first at 09:00 and the last at 10:30.',
  ]);
});

test('a phone number stays as it was typed, and no other cell can be a formula', async () => {
  const list = 'name,time,phone,message\n=1+1,9:00,+1 (415) 555-0110,+1+cmd|x\n';
  expect(await recordsOf(list, { keepColumns: 'phone,message', title: '@all' })).toEqual([
    {
      id: "'=1+1",
      phone: '+1 (415) 555-0110',
      'message (input)': "'+1+cmd|x",
      message: "'@all: Your shuttle leaves at 09:00.",
    },
  ]);
});

test('a list without names gives the row', async () => {
  expect(await rendered('messages', '9:00\n')).toBe('id,message,row\n,Your shuttle leaves at 09:00.,1\n');
});

test('after a replan, only those whose time has changed or is new are told', async () => {
  const manifest = await rendered('manifest', 'name,time\nA,9:00\nB,10:00\nC,11:00\n', {
    capacity: 1,
    objective: 'fair',
  });
  const edited = `${manifest.replace('B,10:00:00', 'B,10:20:00')},D,12:00,1,,,,\n`;
  expect(await recordsOf(edited, { capacity: 1, objective: 'fair', now: '9:30' })).toEqual([
    { id: 'B', message: 'Your shuttle now leaves at 10:20 instead of 10:00.' },
    { id: 'D', message: 'Your shuttle leaves at 12:00.' },
  ]);
});
