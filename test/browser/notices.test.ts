// Questions, warnings and errors: in the page's words, above the result, and each with its remedy.
import { expect, test } from 'vitest';
import { expectPlainWords, expectPresentable, openPage } from './session.ts';

const AFTERNOON = 'name,time\nIda,13:30\nMax,14:10\nUma,16:00\n';

test('asks whether 2:00 on an afternoon list is after noon', async () => {
  const organiser = await openPage();
  const { paste, fill, sees, click, shows, field } = organiser;
  await paste(AFTERNOON);
  await fill({ 'First ready at': '2:00' });
  await sees('Is 2:00 before noon or after?');
  await expectPresentable(organiser);
  await click('2:00 PM');
  await shows('Longest wait', 30);
  expect(await field('First ready at').inputValue()).toBe('2:00 PM');
  await fill({ 'First ready at': '11:45' });
  await shows('Longest wait', 0);
});

test('marks a bad field, and leads to it', async () => {
  const { page, paste, fill, click, field, sees } = await openPage();
  await paste(AFTERNOON);
  await fill({ Seats: 0 });
  await click('Go to the field');
  await field('Seats').and(page.locator('[aria-invalid=true]:focus')).waitFor();
  await fill({ Seats: 1, 'Finish by': 'teatime' });
  await sees('Check “Finish by”');
  await field('Finish by').and(page.locator('[aria-invalid=true]')).waitFor();
});

test('offers what would meet a limit, and gives back what was typed', async () => {
  const organiser = await openPage();
  const { paste, fill, click, field, shows, sees } = organiser;
  await paste('name,time\nIda,9:00\nMax,9:05\n');
  await fill({ Seats: 1, 'Longest wait': 1 });
  await sees('With these vehicles, someone waits 20 min.');
  await expectPlainWords(organiser);
  await click('Allow waits of 20 min');
  await shows('Longest wait', 20);
  await click('Undo');
  expect(await field('Longest wait').inputValue()).toBe('1');
  await click('Use 2 vehicles');
  await shows('Finish', '09:30:00');
});

test('lengthens the hours without touching what else was typed', async () => {
  const organiser = await openPage();
  const { paste, fill, click, field, shows } = organiser;
  await paste(AFTERNOON);
  await organiser.enterFleet({ Bus: 12 });
  await click('Hours and breaks');
  await fill({ 'Works until': '4 pm' });
  // This remedy is on offer before the break is typed, and must not be the one that is taken.
  await organiser.sees('Let Bus work until');
  await fill({ 'Break from': '2:45 pm', 'Break until': '3 pm' });
  await click('Let Bus work until 16:25 instead of 16:00');
  await shows('Finish', '16:25:00');
  const typed = ['Name for', 'Works from', 'Break from', 'Break until'].map((name) => field(name).inputValue());
  expect(await Promise.all(typed)).toEqual(['Bus', '', '2:45 pm', '3 pm']);
});

test.each([
  ['a crowd', 'name,time,people\nChoir,9:00,30\n', 'A party is too large', 'Let parties ride apart', 30],
  ['head counts', 'name,time,Rafters\nIda,9:00,3\nMax,9:30,4\n', 'Are the head counts right?', 'from "Rafters"', 7],
  ['a refusal', 'name,time,RSVP\nIda,9:00,Yes\nMax,9:30,Declined\n', 'Does everyone need a seat?', 'Leave out', 1],
  [
    'departures',
    'name,departure\nIda,9:00\nMax,12:30\n',
    'Is this the way back?',
    'Take people to their departures',
    2,
  ],
  ['an empty time', 'name,time\nIda,9:00\nMax,\nUma,9:30\n', '1 row cannot be read', /above/, 3],
])('settles %s with one click, above the result', async (_name, list, heading, remedy, riders) => {
  const organiser = await openPage();
  const { page } = organiser;
  await organiser.paste(list);
  const notice = page.locator('.notice').filter({ hasText: heading });
  await notice.waitFor();
  await expectPlainWords(organiser);
  expect(await page.locator('.report ~ * .notice').count()).toBe(0);
  await notice.getByRole('button', { name: remedy }).first().click();
  await notice.waitFor({ state: 'detached' });
  await organiser.shows('Riders', riders);
});
