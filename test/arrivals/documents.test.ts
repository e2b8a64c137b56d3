import { describe, expect, test } from 'vitest';
import { planned, read, refusal } from '../plans.ts';

const PAGE = `---
title: Getting here
date: 2026-05-01
---
# Sharing a ride

Add yourself below. The last train leaves at 23:10 on Sunday.

| Hotel | Price |
|---|---|
| Harbour | 120 |

## Arrivals

### Thursday 16th July

Time | Flight | Name
--- | --- | ---
2:15pm | BA 117 | [Ana](https://example.org/ana)
| ~~4:00 PM~~ | ~~UA 9~~ | ~~Bo~~

**Friday 17th July**

| Name | Arrival time | Flight |
|:--|--:|--|
| **Cy** \\| C | 09:05 | LH 400 |
| | | |

&nbsp;

## Departures

### Sunday 19th July

| Time | Name |
|---|---|
| 8:40 | Ana |
| 9:40 | Cy |
`;

describe('Markdown', () => {
  const ARRIVALS = 'Ana@Jul 16 14:15:00 Bo@Jul 16 16:00:00 Cy | C@Jul 17 09:05:00';

  test('its tables make one list, whatever stands between them', async () => {
    expect(await read(PAGE)).toBe(ARRIVALS);
    expect(await read(PAGE, { fillDown: true })).toBe(ARRIVALS);
    expect(await read(PAGE, { skipMarkedRows: true })).not.toContain('Bo');
  });

  test('its departures are a list of their own', async () => {
    expect(await read(PAGE, { sheet: 'Departures' })).toBe('Ana@08:40:00 Cy@09:40:00');
    expect((await planned(PAGE, { direction: 'drop-off' })).summary.riders).toBe(2);
  });

  test('a sheet that it lacks is refused, and no other is planned in its place', async () => {
    const [arrivals, departures] = PAGE.split(/(?=## Departures)/);
    for (const [content, sheet, choices] of [
      [PAGE, 'Departure', ['Arrivals', 'Departures']],
      [PAGE, 3, ['Arrivals', 'Departures']],
      [departures, 'Arrivals', ['Departures']],
      [arrivals, 'Departures', ['Arrivals']],
    ])
      expect(await refusal(content, { sheet })).toMatchObject({ code: 'invalid-settings', setting: 'sheet', choices });
    expect(await read(arrivals, { sheet: 'Guests' })).toBe(ARRIVALS);
  });

  test('a heading that is no day ends the day before it', async () => {
    const content = '## Fri\n|time|name|\n|-|-|\n|9:00|A|\n## Sat\n|9:00|B|\n## Not sure yet\n|9:00|C|';
    expect(await refusal(content)).toMatchObject({ row: 8, count: 1 });
  });

  test('other headings are a column', async () => {
    const content = '## North\n|time|name|\n|-|-|\n|9:00|A|\n## South\n|time|name|\n|-|-|\n|9:00|B|';
    expect((await planned(content)).notices[0].code).toBe('several-sections');
    expect(await read(content, { where: 'Section=South' })).toBe('B@09:00:00');
  });

  test('a rider outside the table is not lost', async () => {
    expect(await refusal('|time|name|\n|-|-|\n|9:00|A|\n\n- 10:00 Bo')).toMatchObject({ row: 5 });
  });
});

describe('typed lines', () => {
  test.each([
    ['14:00 - Ana\n~15:30 – Sam Lee', 'Ana@14:00:00 Sam Lee@15:30:00'],
    ['* Ana Lind 2pm\n* Bo, 3:30 p.m. (UA 12)', 'Ana Lind@14:00:00 Bo (UA 12)@15:30:00'],
    ['Airport run\n\n1. Ana arrives at 14h00\n2) Bo: 15:30\nThanks for filling this in', 'Ana@14:00:00 Bo@15:30:00'],
    ['Friday:\n- 14:00 Ana\nSaturday:\n- 9:00 Bo', 'Ana@Fri 14:00:00 Bo@Sat 09:00:00'],
    ['Ana - Fri - 2pm\nSa 9:00 Jo Berg', 'Ana@Fri 14:00:00 Jo Berg@Sat 09:00:00'],
    ['May 31 2:00 PM Ana\nBo on June 1 at 9am', 'Ana@May 31 14:00:00 Bo@Jun 1 09:00:00'],
    ['2026-07-14T14:00 Ana\nBo 15.07.2026 9:00', 'Ana@2026-07-14T14:00:00 Bo@2026-07-15T09:00:00'],
  ])('%j', async (content, riders) => {
    expect(await read(content)).toBe(riders);
  });

  test.each(['TBD - Bo', 'Bo 9:00-10:00', 'The last shuttle will leave at 22:00'])('%j is a bad row', async (line) => {
    expect(await refusal(`14:00 - Ana\n${line}\n15:00 - Cy`)).toMatchObject({ row: 2, count: 1 });
  });
});
