// Who rides, how many they are, and which column says when.
import { describe, expect, test } from 'vitest';
import { planned, read, refusal, rendered, ridersOf } from '../plans.ts';
import { workbook } from './workbook.ts';

const noticed = async (content, settings = {}) => {
  const plan = await planned(content, settings);
  return [ridersOf(plan), ...plan.notices.map(({ code }) => code)];
};

/** The riders after the first remedy of the first notice. */
const mended = async (content) => read(content, (await planned(content)).notices[0].remedies[0].settings);

test.each([
  ['Order Date,Name,Arrival time\n2026-06-01,Ana,9:00\n2026-06-02,Bo,9:00', 'Ana@09:00:00 Bo@09:00:00'],
  ['Guest,Check-in,Check-out,ETA\nAna,2026-07-14,2026-07-18,15:00', 'Ana@2026-07-14T15:00:00'],
  ['Timestamp,Name,When does your flight land?\n6/20/2026 11:00:22,Ana,9:05', 'Ana@09:05:00'],
  ['Zeitstempel,Name,Wann kommst du an?\n20.06.2026 11:00:22,Ana,Fr 15:00', 'Ana@Fri 15:00:00'],
  ['Name,Time,Arrival (leave blank if driving)\nAna,8:00,9:05', 'Ana@09:05:00'],
  ['Name,Number arriving,When\nAna,2,9:05\nBo,1,9:30', 'Ana@09:05:00x2 Bo@09:30:00'],
  ['Name,How many in your party?,How many nights?,Time\nAna,3,2,9:05', 'Ana@09:05:00x3'],
  [
    'ID,Start time,Completion time,Name,Your name,What time do you get in?\n1,6/20/26 11:00,6/20/26 11:01,,Ana,9:05',
    'Ana@09:05:00',
  ],
  ['Name,Order ready\nAna,9:05', 'Ana@09:05:00'],
  ['id,name,time\n7,Ana,9:05', '7@09:05:00'],
  ['Last name,First name,Time\nLind,Ana,9:05\nEk,,9:30', 'Ana Lind@09:05:00 Ek@09:30:00'],
  ['Prénom;Nom;Heure\nZoë;Lind;9h05', 'Zoë Lind@09:05:00'],
  ['Name,First name,Time\nAna Lind,Ana,9:05', 'Ana Lind@09:05:00'],
])('%j is read with no warning', async (content, riders) => {
  expect(await noticed(content)).toEqual([riders]);
});

test('idColumn joins columns, and the manifest keeps the others', async () => {
  const manifest = await rendered('manifest', 'a,b,time,c\n=Ana,"L, Jr",5,x\nBo,Ek,5', {
    idColumn: 'a+b',
    keepColumns: ['c'],
  });
  expect(manifest).toContain(`2,"'=Ana L, Jr",5,1,1,1,5,0,x\n3,Bo Ek,5,1,1,1,5,0,\n`);
});

test('no question is asked that has no good answer', async () => {
  const error = await refusal('Name,Arrival slot,Arrival time\nAna,early,10am-1pm\nBo,late,1pm-5pm');
  expect([error.code, error.rows[0].reason]).toEqual(['invalid-input', expect.stringContaining('span of time')]);
});

describe('head counts', () => {
  test.each([
    ['Name,Time,Adults,Children under 12,Infants\nA,5,2,1,\nB,5,1,-,1', 'A@5x3 B@5x2'],
    ['Naam;Tijd;Volwassenen;Kinderen\nA;5;2;1', 'A@5x3'],
    ['Name,Time,Adults,Kids\nA,5,2.0,1e0\nB,5,1.0,none', 'A@5x3 B@5'],
    ['Name,Time,Children\nA,5,2\nB,5,0', 'A@5x3 B@5'],
    ['Name,Time,Additional guests\nA,5,2\nB,5,', 'A@5x3 B@5'],
    ['Name,Time,Plus one\nA,5,Yes\nB,5,no\nC,5,Tom Ek', 'A@5x2 B@5 C@5x2'],
    ['Name,Time,+1\nA,5,1\nB,5,0', 'A@5x2 B@5'],
    ['Name,Time\nA (+2),5\nB plus one,5\nC & guest,5\nD x3,5', 'A (+2)@5x3 B plus one@5x2 C & guest@5x2 D x3@5x3'],
  ])('%j is added up, and the report can be given back as the setting', async (content, riders) => {
    expect(await noticed(content)).toEqual([riders, 'head-counts-added']);
    const { partyColumn } = (await planned(content)).inputs[0];
    expect(await noticed(content, { partyColumn })).toEqual([riders]);
  });

  test.each(['Ana +1 415 555 0100', 'ana+1@example.org'])('%j is one person', async (name) => {
    expect(await noticed(`Name,Time\n${name},5`)).toEqual([`${name}@5`]);
  });

  test('a named person with 0 guests rides, unless they declined', async () => {
    expect(await noticed('Name,Guests,Time\nA,1,5\nB,0,5')).toEqual(['A@5x2 B@5', 'guests-are-companions']);
    expect(await read('Name,RSVP,Guests,Time\nA,Yes,2,5\nB,No,0,5')).toBe('A@5x2');
  });

  test('a row with a time is a total only if it adds up', async () => {
    expect(await noticed('Name,Time\nA,9:00\nSomme,9:05')).toEqual(['A@09:00:00 Somme@09:05:00', 'possible-total']);
    expect(await noticed('Name,Time\nA,9:00\nB,9:05\nSomme,18:05')).toEqual(['A@09:00:00 B@09:05:00', 'footer']);
  });
});

describe('rows that may need no seat keep it, until the remedy is taken', () => {
  test.each([
    ['Needs a ride?', 'Yes', '"No, I will drive"'],
    ['RSVP', 'Accepted', 'Declined'],
    ['Notes', '', 'cancelled on Monday'],
    ['Own car?', 'no', 'yes'],
    ['Brauchst du einen Shuttle?', 'Ja', 'Nein'],
    ['Type', 'Arrival', 'Departure'],
  ])('%s', async (heading, rides, declines) => {
    const content = `Name,Time,${heading}\nA,5,${rides}\nB,5,${declines}`;
    expect([await noticed(content), await mended(content)]).toEqual([['A@5 B@5', 'may-not-ride'], 'A@5']);
  });

  test('hidden and struck-through rows', async () => {
    const struck = (text) => ({ text, style: 6 });
    const rows = [
      ['name', 'time', 'note'],
      ['A', 5, struck('late')],
      [struck('B'), 5, 'x'],
      ['C', 5],
    ];
    const content = workbook({ Sheet1: rows }, { hiddenRows: [4] });
    expect([await noticed(content), await mended(content)]).toEqual([['A@5 B@5 C@5', 'marked-row'], 'A@5']);
  });

  test('"No" under another question is no refusal', async () => {
    expect(await noticed('Name,Time,Vegetarian?\nA,5,No\nB,5,Yes')).toEqual(['A@5 B@5']);
  });
});

test.each([
  ['Name,Time,Station\nA,5,North\nB,5,South', 'several-stops'],
  ['Name,Time,To\nA,5,SFO\nB,5,OAK', 'several-stops'],
  ['Name,Time,Origin airport\nA,5,SFO\nB,5,OAK', undefined],
  ['Name,Abflug\nA,8:40\nB,9:40', 'departures-as-pick-ups'],
  ['Name,Time\nA,2026-07-14 9:00 CST', 'zone-abbreviation'],
])('%j gets the notice %s', async (content, code) => {
  expect((await noticed(content))[1]).toBe(code);
});

test.each([
  ['Name,Time\nA,1216\nB,41\nC,817', 'A@12:16:00 B@00:41:00 C@08:17:00'],
  ['Name,Time\nA,13.4\nB,9.05\nC,10', 'A@13:40:00 B@09:05:00 C@10:00:00'],
  ['Name,Time\nA,41:02\nB,1:02:03', 'A@00:41:02 B@01:02:03'],
  ['Name,Time\nA,11:30\nB,1:15', 'A@11:30:00 B@13:15:00'],
  ['Name,Time\nA,23:30\nB,0:15', 'A@23:30:00 B@24:15:00'],
])('the remedy for %j gives the times that were meant', async (content, riders) => {
  expect(await mended(content)).toBe(riders);
});

describe('fillDown', () => {
  test.each(['\nDriver Tom,', 'Driver: Tom,', '\nBus company,,555', '&nbsp;'])('makes no rider of %j', async (line) => {
    expect(await read(`name,time,phone\nA,9:00\nB,\n${line}`, { fillDown: true })).toBe('A@09:00:00 B@09:00:00');
  });

  test('takes the time just above, however plainly that is spelled', async () => {
    const times = ['09:00', '09:10:00', '', '09:20', '09:30', ''];
    const content = `name,time\n${times.map((time) => `A,${time}`).join('\n')}`;
    expect(await read(content, { fillDown: true })).toMatch(/10:00 A@09:10:00 .*30:00 A@09:30:00$/);
  });
});

test("a spreadsheet's error is not taken for a companion's name", async () => {
  expect(await refusal('Name,Time,Plus one\nA,5,Yes\nB,5,#REF!\nC,5,no')).toMatchObject({ row: 3, value: '#REF!' });
});
