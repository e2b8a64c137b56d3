// The page as a whole: its policy, choosing a plan, the keyboard and printing.
import { expect, test } from 'vitest';
import { rendered } from '../plans.ts';
import { expectPresentable, openPage, url } from './session.ts';

const pointsOn = (page) => page.getByRole('group', { name: /by number of trips/ }).getByRole('radio');

async function figuresOf(point) {
  const [, trips, wait] = /(\d+) trips?, waits up to (\d+) min/.exec(await point.locator('..').textContent());
  return { trips, wait };
}

test('is served under a policy that allows no inline script and no connection', async () => {
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|connect-src|http/);
});

test('starts with only the list and three fields', async () => {
  const organiser = await openPage();
  expect(await organiser.page.locator('input:visible, select:visible, textarea:visible').count()).toBe(4);
  await expectPresentable(organiser);
});

test('plans the example fairly at first, and then by the aim that is chosen', async () => {
  const { page, click, shows } = await openPage();
  await click('Load the example');
  await shows('Longest wait', 22);
  await page.getByRole('radio', { name: 'Done early, with fair waits', checked: true }).waitFor();
  await page.getByRole('radio', { name: 'Least waiting overall' }).check();
  await page.getByText('Least waiting in all').waitFor();
});

test('gives the very plan of the point that is clicked on the chart, and leaves the typed limit alone', async () => {
  const { page, click, fill, field, shows, settled } = await openPage();
  await click('Load the example');
  await fill({ Vehicles: 2, 'Longest wait': 120 });
  await settled();
  const points = await pointsOn(page).all();
  expect(points.length).toBeGreaterThan(3);
  for (const point of points) {
    const { trips, wait } = await figuresOf(point);
    await point.scrollIntoViewIfNeeded();
    const { x, y, width } = await point.boundingBox();
    await page.mouse.click(x + width / 2, y - 6);
    await shows('Trips', trips);
    await shows('Longest wait', wait);
    expect(await point.isChecked()).toBe(true);
  }
  expect(await field('Longest wait').inputValue()).toBe('120');

  // The last point's wait cannot be met with one vehicle, and it was never a limit.
  await fill({ Vehicles: 1 });
  await shows('Longest wait', 22);
});

test('offers no plan twice', async () => {
  const { page, paste, sees, click, settled } = await openPage();
  await paste('name,time\nIda,9:00\nMax,9:00\n');
  await sees('There is nothing to choose');
  await click('Remove the list');
  await click('Load the example');
  await settled();
  const figures = await page.locator('.aims .hint').allInnerTexts();
  expect(figures.length).toBeGreaterThan(1);
  expect(new Set(figures).size).toBe(figures.length);
});

test('downloads the manifest that the command gives', async () => {
  const { paste, shows, download } = await openPage();
  const list = 'Name\tArrival\tPeople\nZoë\t9:05\t2\n=Max\t9:20\t3\n';
  await paste(list);
  await shows('Riders', 5);
  const settings = { capacity: 12, roundTrip: 25, objective: 'fair' };
  expect((await download('CSV')).text).toBe(await rendered('manifest', list, settings));
});

test('says how many vehicles are needed where it was asked', async () => {
  const { page, paste, fill, sees } = await openPage();
  await paste('name,time\nIda,9:00\nMax,9:05\nUma,9:10\n');
  await page.getByRole('checkbox', { name: 'Find how many vehicles' }).check();
  await fill({ 'Longest wait': 0 });
  await sees('You need 3 vehicles with 12 seats.');
  expect(await page.getByRole('status', { name: 'Vehicles' }).innerText()).toBe('3');
});

test('shows the plan before the comparison, and drops a long search for a new list', async () => {
  const { page, choose, fill, shows, click, paste } = await openPage();
  const rows = Array.from({ length: 200_000 }, (_, at) => `R${at},${(at * 7919) % 100_000},${1 + (at % 3)}`);
  await fill({ Vehicles: 9 });
  await choose('long.csv', `name,arrival,people\n${rows.join('\n')}`);
  await page.locator('.outcome[aria-busy=false]:has(.figures) .chooser[aria-busy=true]').waitFor();
  await click('Remove the list');
  await paste('name,time\nIda,9:00\n');
  await shows('Riders', 1);
  await page.getByText('There is nothing to choose').waitFor();
});

test('works by keyboard alone', async () => {
  const { page, button, shows, settled, field, sees } = await openPage();
  const tabTo = async (locator) => {
    await locator.waitFor();
    for (let presses = 0; !(await locator.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
  };
  await tabTo(button('Load the example'));
  await page.keyboard.press('Enter');
  await shows('Longest wait', 22);
  await settled();
  await tabTo(pointsOn(page).last());
  await page.keyboard.press('ArrowLeft');
  await shows('Longest wait', (await figuresOf(pointsOn(page).nth(-2))).wait);
  await tabTo(button('CSV'));
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toBe('shuttleplan-manifest.csv');

  await tabTo(page.getByRole('tab', { selected: true }));
  await page.keyboard.press('End');
  await tabTo(button('New time for Otters'));
  await page.keyboard.press('Enter');
  await field('New time, or minutes late').and(page.locator(':focus')).waitFor();
  await page.keyboard.type('90');
  await tabTo(field('The time now'));
  await page.keyboard.type('13:00\n');
  await sees('Otters: 14:35 instead of 13:05');
  await page.locator('#day-log:focus').waitFor();
});

test('fits a phone with a name that cannot be broken', async () => {
  const organiser = await openPage();
  await organiser.paste(`name,time\n${'Long'.repeat(30)},2026-07-14 09:05\nIda,2026-07-15 10:00\n`);
  await organiser.shows('Riders', 2);
  await expectPresentable(organiser);
  await organiser.tab('Find a rider');
  await organiser.sees('Your shuttle leaves');
  await expectPresentable(organiser);
});

test('keeps the way to the plan in sight on a phone', async () => {
  const { page, click, sees } = await openPage({ viewport: { width: 390, height: 700 } });
  await click('Load the example');
  await sees('Planned');
  await page.evaluate(() => scrollTo(0, 0));
  const link = page.getByRole('link', { name: 'Show me' });
  expect((await link.boundingBox()).y).toBeLessThan(700);
  expect((await page.locator('.figures').boundingBox()).y).toBeGreaterThan(700);
  await link.click();
  await page.waitForFunction(() => document.querySelector('.figures').getBoundingClientRect().bottom < 700);
});

test('prints the overview and then a page for each vehicle, without the controls', async () => {
  const { page, click, fill } = await openPage();
  await click('Load the example');
  await fill({ Vehicles: 3 });
  await page.getByRole('heading', { name: 'Vehicle 3' }).waitFor();
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(4);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator(':is(button, input, select, textarea):visible').count()).toBe(0);
});

test('prints long sheets, and lays them out on the screen only when asked', async () => {
  const { page, choose, fill, shows, click } = await openPage();
  await fill({ Seats: 50, Vehicles: 4 });
  await choose(
    'crowd.csv',
    `name,arrival\n${Array.from({ length: 2000 }, (_, at) => `R${at},${at % 400}`).join('\n')}`,
  );
  await shows('Riders', 2000);
  const sheet = page.locator('.sheet').first();
  expect(await sheet.isVisible()).toBe(false);
  await page.emulateMedia({ media: 'print' });
  expect(await sheet.isVisible()).toBe(true);
  await page.emulateMedia({ media: 'screen' });
  await click('Show the driver sheets');
  await sheet.waitFor();
});
