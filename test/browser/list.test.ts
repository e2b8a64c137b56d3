// Getting a list in, and seeing how it was understood.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { workbook } from '../arrivals/workbook.ts';
import { expectPlainWords, expectPresentable, openPage } from './session.ts';

test.each([
  [
    'a workbook',
    workbook({
      Guests: [
        ['name', 'time'],
        ['Zoë', { value: 0.5, style: 2 }],
      ],
    }),
  ],
  ['gzip', gzipSync('name,time\nZoë,12:00\n')],
  ['a legacy code page', Buffer.from('name;time\nZoë;12:00\n', 'latin1')],
  ['JSON', Buffer.from('[{"id": "Zoë", "arrival": "12:00"}]')],
  ['Markdown', Buffer.from('# Guests\n\n| name | time |\n|---|---|\n| Zoë | 12:00 |\n')],
])('reads %s that is dropped on it', async (_name, bytes) => {
  const organiser = await openPage();
  const { page, shows } = organiser;
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], 'guests'));
      return transfer;
    },
    [...bytes],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await shows('Finish', '12:25:00');
  expect(await page.locator('.sheet').innerText()).toContain('Zoë');
  expect(await page.locator('.list-table tbody tr').allInnerTexts()).toEqual([expect.stringMatching(/Zoë\s+12:00/)]);
  await expectPlainWords(organiser);
});

test('shows names, headings and bad cells that look like markup as text', async () => {
  const { page, paste, click, shows } = await openPage();
  const markup = '<img src=x onerror=alert(1)>';
  await paste(`name,${markup} 1,${markup} 2\n${markup},9:00,9:10\nIda,9:30,9:40\nMax,${markup},9:50\n`);
  await click(`${markup} 1`);
  expect(await page.locator('.list-table mark').innerText()).toBe(markup);
  await click(/without/);
  await shows('Riders', 2);
  expect(await page.locator('.sheet tbody bdi').allInnerTexts()).toEqual([markup, 'Ida']);
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test('shows the table while it asks which way round a date is', async () => {
  const organiser = await openPage();
  await organiser.paste('name,time\nIda,01/02/2026 09:00\n');
  await organiser.sees('How are the dates and times written?');
  expect(await organiser.page.locator('.list-table tbody').innerText()).toContain('01/02/2026 09:00');
  await expectPresentable(organiser);
  await organiser.click('The month comes first');
  await organiser.shows('Finish', '2026-01-02T09:25:00');
  await organiser.page.getByText('More on how the list is read').click();
  await expectPresentable(organiser);
});

test('marks a bad row in place, however far down, and leads to it', async () => {
  const { page, paste, click } = await openPage();
  await paste(`name,time\n"Ida\nBerg",9:00\n${'Uma,9:30\n'.repeat(700)}Max,9:75\n`);
  await click('Correct row 703');
  expect(await page.locator('.list-table mark').innerText()).toBe('9:75');
  expect(await page.locator('#list').evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd))).toBe(
    'Max,9:75',
  );
});

test('lets each column be given its role on its heading', async () => {
  const organiser = await openPage();
  const { page, paste, role, shows, download, click } = organiser;
  await paste(`Who,Arrival,Second wave,Big,Small,Paid,Extra
Ida,9:00,11:00,2,1,yes,
Max,9:10,11:10,3,4,yes,Ramp
Uma,9:20,11:20,1,1,owes,`);
  await role('Second wave').selectOption('Time');
  await role('Big').selectOption('People');
  await role('Small').selectOption('People');
  await shows('Riders', 12);
  await shows('Finish', '11:45:00');
  expect(await role('Arrival').inputValue()).toBe('');

  await role('Small').selectOption('On the sheets');
  await role('Paid').selectOption('Who rides');
  await page.getByRole('checkbox', { name: 'owes' }).uncheck();
  await shows('Riders', 5);

  await role('Extra').selectOption('Special need');
  await organiser.sees('Which vehicles meet the special needs?');
  await click('Add a different vehicle');
  await organiser.fill({ 'Name for vehicle 2': 'Van', 'Seats for vehicle 2': 4 });
  await page.getByRole('group', { name: 'Vehicle 2' }).getByRole('checkbox', { name: 'Ramp' }).check();
  await shows('Riders', 5);
  await expectPresentable(organiser);
  expect((await download('CSV')).text).toMatch(/,Small\n.*\n3,Max,11:10:00,3,.*,Van,Ramp,4\n$/);

  // The roles hold for a revised list, and can be dropped for one with other columns.
  await organiser.choose('other.csv', 'name,time\nIda,9:00\n');
  await click('Work out the columns afresh');
  await shows('Riders', 1);
});

test('says what a file is that is no list', async () => {
  const organiser = await openPage();
  await organiser.choose('guests.pdf', '%PDF-1.7\n');
  await organiser.sees(/The file is .*PDF/);
  await expectPresentable(organiser);
});
