import { expect, test } from 'vitest';
import { cellsOf, labelsOf, reading, readingError } from './reading.ts';

const HEADER = 'row,id,arrival,party,trip,vehicle,departure,wait';

test('a manifest gives its trips as labels, and keeps the other columns under their own names', async () => {
  const content = `${HEADER},stop,setOut,was,Phone,party (input),group
2,'=Ana,09:00:00,2,1,1,09:10:00,10,SFO,08:25:00,,'+1 555,Bride,a
,Bo,9:20 AM,1,,,,,OAK,,,'tis,,b`;
  const original = { timeColumn: 'Lands', partyColumn: 'A+B', timeFormat: 'seconds', keepColumns: ['Phone'] };
  const read = await reading(content, { ...original, now: '9:15', stopColumn: 'Airport', where: 'Trip=in' });
  expect(['departure', 'vehicle', 'stop', 'group'].map((role) => labelsOf(read, role))).toEqual([
    ['09:10:00', ''],
    ['1', ''],
    ['SFO', 'OAK'],
    undefined,
  ]);
  expect(read.keptColumns).toEqual(['Phone', 'party', 'group']);
  expect(await cellsOf(read)).toEqual([
    ['=Ana', '+1 555', 'Bride', 'a'],
    ['Bo', "'tis", '', 'b'],
  ]);
  expect([[...(read.columns.parties ?? [])], read.notices]).toEqual([[2, 1], []]);
});

test('its numbers are minutes with either mark, while settings keep the spelling of the first plan', async () => {
  const content = `${HEADER}\n2,A,1.125,1,1,1,-2.5,0\n3,B,"1,125",1,1,1,-2.5,0`;
  const { columns, readTime } = await reading(content, { now: 1, timeFormat: 'seconds', decimalMark: 'comma' });
  expect([...columns.times]).toEqual([67_500, 67_500]);
  expect([readTime('departure', '-2.5').time, readTime('start', '1,5').time]).toEqual([-150_000, 1500]);
});

test('a filter on a kept column still applies', async () => {
  const content = `${HEADER},RSVP\n2,A,5,1,1,1,5,0,Yes\n3,B,5,1,1,1,5,0,No`;
  expect((await reading(content, { now: 1, where: 'rsvp=yes' })).excludedRows).toBe(1);
});

test('a plain list is no manifest', async () => {
  expect(await readingError('id,arrival\nA,5', { now: 1 })).toMatchObject({
    setting: 'now',
    detail: expect.stringContaining('needs the manifest'),
  });
});
