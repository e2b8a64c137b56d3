// Three events from start to end, each with its spreadsheet as it came.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { workbook } from '../arrivals/workbook.ts';
import { planned } from '../plans.ts';
import { recordsOf, sheetsOf } from '../reports/sheets.ts';
import { expectPresentable, openPage } from './session.ts';

const linesOf = ({ bytes }) => parse(bytes, { columns: true, bom: true });
const manifestOf = async (organiser) => linesOf(await organiser.download('CSV'));
const minutesOf = (time) => {
  const [, hours, minutes] = /(\d\d):(\d\d)/.exec(time);
  return 60 * hours + Number(minutes);
};

const RAFTERS = `Party\tOff the river\tRafters\tCell
Abbott\t10:40 AM\t4\t555-0140
Baptiste\t11:05 AM\t6\t555-0141
Castaño\t11:20 AM\t2\t555-0142
Devlin\t11:45 AM\t9\t555-0143
Eze\t12:50 PM\t3\t555-0144
Fontaine\t1:10 PM\t5\t555-0145
Gill\t1:35 PM\t2\t555-0146
Horvat\t1:50 PM\t4\t555-0147
Iwata\t2:15 PM\t3\t555-0148
Jansen\t2:30 PM\t7\t555-0149
Kaplan\t2:55 PM\t2\t555-0150
Lund\t3:20 PM\t5\t555-0151
`;

test('an outfitter with a bus, a van and a lunch break replans for two late parties, and sees who must be told', async () => {
  const organiser = await openPage();
  const { page, click, fill, sees, tab, markLate, shows } = organiser;
  await organiser.paste(RAFTERS);
  await organiser.role('Rafters').selectOption('People');
  await shows('Riders', 52);
  await organiser.enterFleet({ Bus: 14, Van: 7 });
  await click('Hours and breaks for vehicle 1');
  await fill({ 'Round trip': 35, 'Break from for vehicle 1': '12:30', 'Break until for vehicle 1': '1:15' });
  await click('1:15 PM');
  await click('Same hours for all');
  await expectPresentable(organiser);

  const before = await manifestOf(organiser);
  const duringLunch = ({ departure }) => minutesOf(departure) + 35 > 750 && minutesOf(departure) < 795;
  expect(before.filter(duringLunch)).toEqual([]);
  expect(new Set(before.map(({ vehicleName }) => vehicleName))).toEqual(new Set(['Bus', 'Van']));

  await tab('Changes on the day');
  await markLate('Horvat', '2:40 PM');
  await markLate('Iwata', '50');
  await fill({ 'The time now': '14:00' });
  await expectPresentable(organiser);
  await click('Replan');
  await sees(/Replanned at 2:00 PM: \d+ parties must be told/);
  await expectPresentable(organiser);

  const after = await manifestOf(organiser);
  const arrivals = Object.fromEntries(after.map(({ id, arrival }) => [id, arrival]));
  expect(arrivals).toMatchObject({ Horvat: '14:40:00', Iwata: '15:05:00', Jansen: '14:30:00' });
  const moved = after.filter(({ departure }, at) => departure !== before[at].departure);
  expect(moved.map(({ id }) => id)).toEqual(expect.arrayContaining(['Horvat', 'Iwata']));
  expect(moved.filter(({ departure, arrival }) => departure < '14:00' || departure < arrival)).toEqual([]);
  const toTell = page.getByRole('list', { name: 'Who must be told' });
  expect(await toTell.locator('bdi').allInnerTexts()).toEqual(moved.map(({ id }) => id));
  expect(await toTell.getByRole('listitem').filter({ hasText: 'Horvat' }).innerText()).toMatch(
    /555-0147.*now leaves at \d:\d\d PM instead of \d:\d\d PM/s,
  );
  expect(linesOf(await organiser.download('Messages')).map(({ id }) => id)).toEqual(moved.map(({ id }) => id));

  // It goes round again, after a reload too, and a change can be taken back.
  await page.locator('[data-kept=true]').waitFor();
  await page.reload();
  await tab('Changes on the day');
  await fill({ 'Whose plans have changed?': 'lund' });
  await click('Not coming: Lund');
  await click('Add a party');
  await fill({ 'Name for the new': 'Mbeki, Jr.', 'Time for the new': '3:30 PM', 'People for the new': 2 });
  await fill({ 'The time now': '1:30 PM' });
  await click('Replan');
  await sees('The last change was at 2:00 PM');
  await fill({ 'The time now': '2:45 PM' });
  await click('Replan');
  await shows('Riders', 49);
  expect(await toTell.locator('bdi').allInnerTexts()).toContain('Mbeki, Jr.');
  await click('Take this change back');
  await shows('Riders', 52);
  expect(await manifestOf(organiser)).toEqual(after);
});

const GUESTS = `Guest,Adults,Children,Need the shuttle?,Airport,Arrival date,Arrival time,Departure date,Departure time,Mobile
The Adeyemis,2,2,Yes,JFK,9/16/2027,10:05 AM,9/19/2027,9:30 AM,+1 212 555 0101
Bea and Carl,2,0,Yes,LGA,9/16/2027,10:40 AM,9/19/2027,11:15 AM,+1 212 555 0102
Aunt Dot,1,0,No,LGA,9/16/2027,11:00 AM,9/19/2027,1:00 PM,+1 212 555 0103
The Eriksens,2,3,Yes,JFK,9/16/2027,10:50 AM,9/19/2027,10:10 AM,+1 212 555 0104
Farid,1,0,Yes,LGA,9/16/2027,4:20 PM,9/19/2027,2:45 PM,+1 212 555 0105
The Gómez family,2,1,Yes,JFK,9/16/2027,5:15 PM,9/19/2027,3:30 PM,+1 212 555 0106
Hana and Ivo,2,0,No,,,,,,+1 212 555 0107
The Jacksons,2,2,Yes,LGA,9/17/2027,9:10 AM,9/19/2027,11:50 AM,+1 212 555 0108
Kit,1,0,Yes,JFK,9/17/2027,9:25 AM,9/19/2027,6:05 PM,+1 212 555 0109
The Lindqvists,4,0,Yes,JFK,9/17/2027,1:45 PM,9/19/2027,5:40 PM,+1 212 555 0110
Mo and Noor,2,0,Yes,LGA,9/17/2027,2:10 PM,9/19/2027,2:20 PM,+1 212 555 0111
`;

test('a wedding is fetched from two airports on two days and taken back on Sunday, with messages and sheets', async () => {
  const organiser = await openPage();
  const { page, click, fill, sees, shows } = organiser;
  const coming = linesOf({ bytes: GUESTS }).filter((guest) => guest['Need the shuttle?'] === 'Yes');
  await organiser.choose('guests.csv', GUESTS);
  await sees('1 row cannot be read');
  await expectPresentable(organiser);
  await click('Leave out the rows with "No"');
  await shows('Riders', 26);
  await sees('Are the head counts right?');
  await expectPresentable(organiser);
  await click('That is right');
  await click('Give each trip one stop');
  await sees('How far is each stop?');
  await fill({ JFK: 80, LGA: 50, 'Time for bags': 30, 'Name of the event': 'Ola & Pim' });
  await organiser.enterFleet({ Bus: 12, Van: 6 });
  await expectPresentable(organiser);
  expect(await page.locator('.notice').allInnerTexts()).toEqual([expect.stringContaining('also has departures')]);
  expect(await page.locator('.left-out td:nth-child(2)').allInnerTexts()).toEqual(['Aunt Dot']);

  const there = await manifestOf(organiser);
  expect(there.map(({ id, stop }) => [id, stop])).toEqual(coming.map(({ Guest, Airport }) => [Guest, Airport]));
  for (const { arrival, departure } of there)
    expect(new Date(departure) - new Date(arrival)).toBeGreaterThanOrEqual(30 * 60_000);
  const messages = await organiser.download('Messages');
  expect(messages.name).toBe('Ola-Pim-messages.csv');
  expect(linesOf(messages)).toEqual(
    coming.map(({ Guest, Mobile, Airport }) => ({
      id: Guest,
      Mobile,
      message: expect.stringMatching(
        `^Ola & Pim: Your shuttle \\((Bus|Van)\\) from ${Airport} leaves at .* on (Thu|Fri)`,
      ),
    })),
  );

  await page.getByRole('radio', { name: 'Take back' }).check();
  await fill({ 'Be there ahead by': '2h' });
  await sees('Sun, Sep 19');
  const back = await manifestOf(organiser);
  expect(back.map(({ id, stop }) => [id, stop])).toEqual(there.map(({ id, stop }) => [id, stop]));
  for (const { arrival, dropOff } of back) {
    expect(dropOff).toMatch(/^2027-09-19/);
    expect(new Date(arrival) - new Date(dropOff)).toBeGreaterThanOrEqual(120 * 60_000);
  }
  expect(linesOf(await organiser.download('Messages'))[0].message).toMatch(/to JFK leaves at .* on Sun/);

  // Sheets are printed whichever tab is open.
  await organiser.tab('Find a rider');
  await fill({ 'Look for': 'gomez' });
  await expectPresentable(organiser);
  expect(await page.getByRole('list', { name: 'Riders found' }).locator('bdi').allInnerTexts()).toEqual([
    'The Gómez family',
  ]);
  await page.emulateMedia({ media: 'print' });
  for (const { id, vehicleName } of back) {
    const sheet = page.locator('.sheet').filter({ has: page.getByRole('heading', { name: vehicleName }) });
    expect(await sheet.getByText(id).isVisible(), id).toBe(true);
  }
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('radio', { name: 'Pick up' }).check();
  expect(await organiser.field('Time for bags').inputValue()).toBe('30');
  expect(await manifestOf(organiser)).toEqual(there);
});

/** Most come on three trains, and the others all through the morning. */
function delegates() {
  const trains = [8 * 60 + 12, 8 * 60 + 47, 9 * 60 + 31];
  return Array.from({ length: 400 }, (_, at) => {
    const minute = at < 270 ? trains[at % 3] : 7 * 60 + 30 + ((at * 37) % 290);
    return [`Given${at}`, `Family${at}`, `Firm ${at % 7}`, { value: minute / 1440, style: 2 }];
  });
}

test('a conference of 400 finds the cheapest hire for waits under 45 minutes on round times, and gets it in Excel', async () => {
  const organiser = await openPage();
  const { page, fill, sees } = organiser;
  const list = workbook({ Delegates: [['First name', 'Last name', 'Company', 'Arrives'], ...delegates()] });
  await organiser.choose('delegates.xlsx', list);
  await organiser.enterFleet({ Coach: 50, Minibus: 16 });
  await page.getByRole('checkbox', { name: 'Find the cheapest mix' }).check();
  await sees('How long may riders wait?');
  await page.getByLabel('Trips may leave').selectOption('Every 15 min');
  await fill({ 'Round trip': 40, 'Up to for vehicle 1': 4, 'Price for vehicle 1': 900, 'Longest wait': 45 });
  await sees('Fill in the price for Minibus');
  await fill({ 'Up to for vehicle 2': 10, 'Price for vehicle 2': 350 });

  const fleet = [
    { name: 'Coach', seats: 50, count: 4, cost: 900 },
    { name: 'Minibus', seats: 16, count: 10, cost: 350 },
  ];
  const { summary } = await planned(list, { fleet, vehicles: 'auto', roundTrip: 40, maxWait: 45, roundTo: 15 });
  expect(summary.hire).toHaveLength(2);
  await organiser.shows('Cost', summary.cost);
  const [coaches, minibuses] = summary.hire.map(({ count }) => count);
  expect(await page.getByRole('region', { name: 'What carries them' }).innerText()).toContain(
    `You need ${coaches} × Coach and ${minibuses} × Minibus, for ${summary.cost.toLocaleString('en')} in all.`,
  );
  await expectPresentable(organiser);

  const excel = await organiser.download('Excel workbook');
  expect(excel.name).toBe('delegates-plan.xlsx');
  const riders = recordsOf(Object.values(sheetsOf(excel.bytes))[0]);
  expect(riders).toHaveLength(400);
  expect(riders[1]).toMatchObject({ Company: 'Firm 1' });
  const manifest = await manifestOf(organiser);
  expect(manifest[1].id).toBe('Given1 Family1');
  expect(manifest.filter(({ departure, wait }) => minutesOf(departure) % 15 !== 0 || wait > 45)).toEqual([]);

  // On the day, the vehicles that were hired are all that there are.
  await organiser.tab('Changes on the day');
  await organiser.markLate('Given399 Family399', '+5');
  await fill({ 'The time now': '10:00' });
  await organiser.click('Replan');
  await sees(/Replanned at 10:00: /);
  expect(await organiser.field('How many for vehicle 2').inputValue()).toBe(String(minibuses));
  const gone = (lines) =>
    lines.filter(({ departure }) => departure < '10:00').map(({ id, vehicleName }) => id + vehicleName);
  expect(gone(await manifestOf(organiser))).toEqual(gone(manifest));
});
