// Makes docs/pictures/ by going through docs/walk-through.md in Chromium. The text has the machine's own font.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../local/command.ts';
import { launchChromium } from './chromium.ts';
import { organiserAt } from './organiser.ts';

const MARGIN = 10;

async function walkThrough(page) {
  const { click, fill, choose, role, enterFleet, settled, tab, markLate, sees } = organiserAt(page);

  /** One picture of all that the selectors cover. */
  async function picture(name, ...selectors) {
    await settled();
    await page.mouse.move(0, 0);
    const box = await page.evaluate((all) => {
      document.querySelector('.announcement button:last-child')?.click();
      document.activeElement.blur();
      scrollTo(0, 0);
      const boxes = all.map((selector) => document.querySelector(selector).getBoundingClientRect());
      const [left, top] = ['left', 'top'].map((side) => Math.min(...boxes.map((one) => one[side])));
      const [right, bottom] = ['right', 'bottom'].map((side) => Math.max(...boxes.map((one) => one[side])));
      return { left, top, right, bottom };
    }, selectors);
    const [x, y] = [box.left, box.top].map((edge) => Math.max(0, edge - MARGIN));
    const clip = { x, y, width: box.right + MARGIN - x, height: box.bottom + MARGIN - y };
    await page.screenshot({ path: `docs/pictures/${name}.png`, fullPage: true, clip });
  }

  await choose('choirs.csv', readFileSync('docs/examples/choirs.csv'));
  await role('Singers').selectOption('People');
  await picture('list', '.list', '.notices:not(:empty)');
  await click('Give each trip one stop');
  await click('Leave out the rows');
  await enterFleet({ Minibus: 16, Van: 8 });
  await click('Hours and breaks for vehicle 1');
  await fill({ 'Break from': '12:30', 'Break until': '13:00', Central: 30, Parkway: 50 });
  await fill({ 'Time for bags': 5, 'Name of the event': 'Festival of Choirs' });
  await page.getByLabel('Trips may leave').selectOption('Every 5 min');
  await settled();
  await page.getByRole('radio', { name: /^11 trips/ }).check();
  await picture('page', '.masthead', '.timeline');
  await picture('choice', '.chooser');

  const wide = page.viewportSize();
  await page.setViewportSize({ width: 720, height: wide.height });
  await page.emulateMedia({ media: 'print' });
  await page
    .locator('.sheet')
    .first()
    .evaluate((sheet) => sheet.style.setProperty('padding', '20px'));
  await picture('sheet', '.sheet h3', '.sheet .pause');
  await page.emulateMedia({ media: 'screen' });
  await page.setViewportSize(wide);

  await tab('Changes on the day');
  await markLate('Octavo', '35');
  await fill({ 'The time now': '14:00' });
  await click('Replan');
  await sees('must be told');
  await picture('change', '.day-log');
}

const data = mkdtempSync(join(tmpdir(), 'shuttleplan-'));
const [server, browser] = await Promise.all([startServer(data), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1320, height: 900 } });
  await page.goto(server.url);
  await walkThrough(page);
} finally {
  await Promise.all([browser.close(), server.stop()]);
  rmSync(data, { recursive: true });
}
