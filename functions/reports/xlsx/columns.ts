// What the sheets that are for reading are made of.
import type { Plan } from '../../model/plan.ts';
import { loadNames } from '../../model/settings.ts';
import { hasDays } from '../../model/timeline.ts';
import { shownColumns } from '../columns.ts';
import { changesHeading } from '../driver-changes.ts';
import { type Duty, dutyFacts, dutyName } from '../duties.ts';
import { loadTexts } from '../loads.ts';
import type { News } from '../news.ts';
import { TIME_HEADINGS, whoIsDue } from '../plan-wording.ts';
import { type Rider, riderName } from '../roster.ts';
import type { TimeWords } from '../time-words.ts';
import type { Cell } from './sheet.ts';
import type { SheetTimes } from './sheet-times.ts';
import type { Look } from './styles.ts';

const BATCH_ROWS = 1000;

export interface Column<Item> {
  heading: string;
  cell(item: Item): Cell;
}

export interface Writers {
  words: TimeWords;
  times: SheetTimes;
  news: News | undefined;
}

export const present = <Item>(columns: (Column<Item> | false)[]): Column<Item>[] =>
  columns.filter((column) => column !== false);

export const headingsOf = (columns: { heading: string }[]): Cell[] =>
  columns.map(({ heading }) => ({ value: heading, look: 'heading' }));

export function* inBatches(rows: Iterable<Cell[]>): Iterable<Cell[][]> {
  const batch: Cell[][] = [];
  for (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  yield batch;
}

export const inLook = (cells: Cell[], look: Look): Cell[] => cells.map((cell) => ({ ...cell, look }));

export const dayCell = (words: TimeWords, day: number): Cell => ({ value: words.day(day) || 'on the day' });

type RiderOnDay = Rider & { day: number };

export function riderColumns(plan: Plan, { times, news }: Writers): Column<RiderOnDay>[] {
  return present<RiderOnDay>([
    { heading: 'Rider', cell: (rider) => ({ value: riderName(rider) }) },
    { heading: 'People', cell: ({ heads }) => ({ value: heads }) },
    plan.rides !== undefined && { heading: 'Going to', cell: ({ ride }) => ({ value: ride?.to ?? '' }) },
    {
      heading: TIME_HEADINGS[whoIsDue(plan)],
      cell: ({ arrival, day }) => times.onDay(arrival, day),
    },
    plan.revised !== undefined && {
      heading: 'Change',
      cell: (rider) => ({ value: news?.drivers.markOf(rider) ?? '' }),
    },
    !plan.revised &&
      plan.seatDetails.includes('was') && { heading: 'Was to leave', cell: ({ was, day }) => times.onDay(was, day) },
    plan.seatDetails.includes('needs') && { heading: 'Needs', cell: ({ needs }) => ({ value: needs }) },
    loadNames(plan.settings).length > 0 && {
      heading: 'Brings',
      cell: (rider) => ({ value: loadTexts(plan, [rider]).join(', ') }),
    },
    plan.seatDetails.includes('alone') && {
      heading: 'Private',
      cell: ({ ride }) => ({ value: ride?.isAlone ? 'Yes' : '' }),
    },
    ...shownColumns(plan).map(({ name, index }) => ({
      heading: name,
      cell: ({ kept }: Rider) => ({ value: kept[index] }),
    })),
  ]);
}

/** The lines above a vehicle's table. They name its day if it has only one, and else the table must. */
export function dutyTitles(plan: Plan, { words, news }: Writers, duty: Duty): { titles: Cell[]; isOneDay: boolean } {
  const [firstDay, lastDay] = [duty.trips.at(0), duty.trips.at(-1)].map((trip) =>
    trip === undefined ? undefined : words.dayOf(plan.timetable().at(trip).setOut),
  );
  const isOneDay = firstDay === lastDay;
  const facts = [
    plan.settings.title,
    isOneDay && firstDay !== undefined && (hasDays(plan.timeline) || firstDay !== 0) && words.dayHeading(firstDay),
    ...dutyFacts(plan, duty),
  ];
  const titles: Cell[] = [
    { value: dutyName(duty), look: 'title' },
    { value: facts.filter(Boolean).join(' · '), look: 'soft' },
  ];
  if (news) titles.push({ value: changesHeading(duty, news.drivers.of(duty)) });
  return { titles, isOneDay };
}

/** The first rows of a vehicle's table. Its titles are frozen and repeated on each page, and so cannot hold a list. */
export const changeRows = ({ news }: Writers, duty: Duty): Cell[][] =>
  (news?.drivers.of(duty) ?? []).map(({ kind, text }) => [{ value: `${kind}: ${text}`, look: 'change', spills: true }]);
