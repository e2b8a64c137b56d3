// Warnings about a routed plan that is right by its settings, but may not be what was wanted.
import type { Notice } from '../../model/notice.ts';
import type { Tour } from '../../model/tour.ts';
import { HOUR, inMinutes } from '../../model/units.ts';
import { joinFirst, pluralize } from '../../model/words.ts';
import { minutesText } from '../../reports/wording.ts';
import { type NamedRow, rowText } from '../row-place.ts';
import { blankGroup } from '../solve/advice.ts';
import type { RideList } from './list.ts';
import { maxWaitOf } from './rides.ts';
import { waitsIn } from './summary.ts';

/** A wait that no limit allowed in so many words is pointed out from this length on. */
const VERY_LONG = 4 * HOUR;

export async function adviceFor(list: RideList, tours: Tour[], rowsOf: () => Promise<NamedRow[]>): Promise<Notice[]> {
  const { network, pins, reading } = list;
  const waits = [...new Map(waitsIn(list, tours).map(({ part, wait }) => [part.index, wait]))].sort(
    (a, b) => b[1] - a[1],
  );
  const limitOf = (index: number): number => maxWaitOf(reading.settings, network.leg[index]);
  const about = async (
    code: string,
    own: typeof waits,
    text: (count: string, rows: string) => string,
  ): Promise<Notice[]> => {
    if (own.length === 0) return [];
    const rows = await rowsOf();
    const named = own
      .slice(0, 4)
      .map(([index, wait]) => `${rowText(rows[index]).replace('Row', 'row')} (${minutesText(inMinutes(wait))})`);
    return [
      { code, detail: text(pluralize(own.length, 'party waits', 'parties wait'), joinFirst(named, 3)), remedies: [] },
    ];
  };
  return [
    ...blankGroup(reading),
    ...(await about(
      'pinned-wait',
      waits.filter(([index, wait]) => wait > limitOf(index)),
      (count, rows) => `For a pinned time, ${count} longer than the limit: ${rows}.`,
    )),
    ...(await about(
      'very-long-wait',
      waits.filter(
        ([index, wait]) => wait > VERY_LONG && limitOf(index) === Infinity && pins.get(index)?.departure === undefined,
      ),
      (count, rows) =>
        `${count} over ${minutesText(inMinutes(VERY_LONG))}: ${rows}. Check the vehicles' hours and any timetable, or limit the waits.`,
    )),
  ];
}
