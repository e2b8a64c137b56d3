import { expect, test } from 'vitest';
import { rendered } from '../plans.ts';

test('a huge plan still fits a screen', async () => {
  const text = await rendered('text', '2026-07-14T09:05\n'.repeat(50_000), { capacity: 2 });
  expect(text).toContain('24,982 more trips');
  expect(text.split('\n').length).toBeLessThan(36);
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('a name cannot steer the terminal', async () => {
  const text = await rendered('text', JSON.stringify([{ id: 'Ida\u001b[2J\u009b\u202e\nBerg', arrival: 1 }]));
  expect(text).toMatch(/Ida.*Berg/);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('a plan that is not proven best says so, with its bound', async () => {
  const text = await rendered('text', `time,party\n${'0,2\n'.repeat(6000)}`, { capacity: 3 });
  expect(text.replaceAll('\n', ' ')).toContain('not proven best; it cannot be earlier than minute 40,000');
});

test('a group and a day are named once, above their trips', async () => {
  const list = 'time,site\n2027-05-06 09:00,North\n2027-05-06 23:55,North\n2027-05-07 09:00,South\n';
  expect(await rendered('text', list, { capacity: 1, objective: 'fair', planBy: 'site', idColumn: 'none' })).toContain(
    [
      'Trip  Vehicle  Departure       Return  Load',
      'North, 2027-05-06',
      '   1        1   09:00:00     09:10:00     1',
      '   2        1   23:55:00  00:05:00+1d     1',
      'South, 2027-05-07',
      '   3        1   09:00:00     09:10:00     1',
    ].join('\n'),
  );
});
