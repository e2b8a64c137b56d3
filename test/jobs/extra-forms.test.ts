import { expect, test } from 'vitest';
import { collect } from '../../functions/model/bytes.ts';
import { sheetsOf } from '../reports/sheets.ts';
import { delivery, JOB, list, rig } from './rig.ts';

test('a job writes the workbook and the messages on request, before the report, and clears them away later', async () => {
  const site = rig();
  site.metadata.set(JOB, { 'extra-forms': 'messages,xlsx' });
  await site.inbox.put(JOB, list(40));
  const written = [];
  await site.work(JOB, delivery(), async ({ name, key }, go) => {
    if (name === 'results.write') written.push(key.split('/').at(-1));
    return go();
  });
  expect(written).toEqual([
    'summary.json',
    'trips.csv',
    'manifest.csv',
    'workbook.xlsx',
    'messages.csv',
    'report.html',
  ]);
  await site.expectDone(60);
  const { files } = await site.status();
  expect((await site.results.get(files.messages)).text).toContain('Cy,Your shuttle leaves at minute 40.');
  expect(sheetsOf(await collect(site.results.read(await site.results.head(files.workbook)))).Riders).toHaveLength(4);

  site.metadata.delete(JOB);
  await site.inbox.put(JOB, list(50));
  await site.work(JOB, delivery('m2'));
  await site.expectDone(70);
  expect(Object.keys((await site.status()).files)).toEqual(['summary', 'trips', 'manifest', 'report']);
});

test('a plan that is too long for a sheet keeps its other results, and says what is missing', async () => {
  const site = rig({ capacity: 100_000, roundTrip: 20, extraForms: ['xlsx'] });
  await site.inbox.put(JOB, '0\n'.repeat(2 ** 20));
  expect(await site.work()).toBe('done');
  const { files, notices } = await site.status();
  expect(Object.keys(files)).toEqual(['summary', 'trips', 'manifest', 'report']);
  expect(notices).toContainEqual({
    code: 'form-left-out',
    detail: expect.stringMatching(/xlsx.*1,048,573 rows/),
    remedies: [],
  });
});
