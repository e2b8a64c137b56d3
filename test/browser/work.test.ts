// The work is kept on the device, can be forgotten, and can be saved to a file.
import { expect, test } from 'vitest';
import { workbook } from '../arrivals/workbook.ts';
import { openPage } from './session.ts';

const LIST = workbook({
  Guests: [
    ['name', 'time'],
    ['Zoë', '9:00'],
    ['Max', '9:10'],
  ],
});

async function begun() {
  const organiser = await openPage();
  await organiser.choose('guests.xlsx', LIST);
  await organiser.enterFleet({ Bus: 1 });
  await organiser.fill({ 'Round trip': 40, 'Name of the event': 'Picnic' });
  await organiser.shows('Finish', '10:20:00');
  return organiser;
}

const storedEntries = () =>
  new Promise((resolve) => {
    indexedDB.open('shuttleplan').onsuccess = ({ target: { result: database } }) => {
      database.transaction('work').objectStore('work').count().onsuccess = ({ target }) => resolve(target.result);
    };
  });

test('survives a reload, until it is forgotten', async () => {
  const { page, shows, click, field, sees } = await begun();
  await page.locator('[data-kept=true]').waitFor();
  await page.reload();
  await shows('Finish', '10:20:00');
  expect(await field('Name for vehicle 1').inputValue()).toBe('Bus');
  expect(await page.evaluate(storedEntries)).toBe(2);

  await click('Forget it all');
  await sees('gone from this device');
  expect(await page.evaluate(storedEntries)).toBe(0);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie.length)).toBe(0);
  await page.reload();
  expect(await field('Round trip').inputValue()).toBe('25');
});

test('is saved to a file, and opened on another device', async () => {
  const { name, bytes, text } = await (await begun()).download('Save to a file');
  expect(name).toBe('Picnic-work.json');
  const other = await openPage();
  await other.choose(name, bytes);
  await other.shows('Finish', '10:20:00');
  await other.sees('guests.xlsx');

  await other.choose('damaged.json', text.replace('"vehicles":[', '"vehicles":[7,'));
  await other.sees('damaged.json is damaged');
  await other.shows('Finish', '10:20:00');
});

test('gives back a typed list that another has replaced', async () => {
  const { page, paste, choose, click, button } = await openPage();
  await paste('name,time\nIda,9:00');
  expect(await button('Load the example').count()).toBe(0);
  await choose('guests.xlsx', LIST);
  await click('Undo');
  expect(await page.locator('#list').inputValue()).toBe('name,time\nIda,9:00');
});

test('plans where the browser refuses to store anything, and says so', async () => {
  const { page, click, shows, sees } = await openPage();
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
  });
  await page.reload();
  await click('Load the example');
  await shows('Longest wait', 22);
  await sees('This browser will not keep it');
});
