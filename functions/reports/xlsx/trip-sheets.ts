// The sheets that are for reading only: all trips, and each vehicle's trips with their riders.
import type { Plan } from '../../model/plan.ts';
import { hasDays } from '../../model/timeline.ts';
import type { Trip } from '../../model/timetable.ts';
import { pluralize } from '../../model/words.ts';
import { shownColumns } from '../columns.ts';
import { type Duty, typeOfVehicle } from '../duties.ts';
import { type Rider, type Roster, riderName } from '../roster.ts';
import type { TimeWords } from '../time-words.ts';
import type { Cell, Sheet } from './sheet.ts';
import type { SheetTimes } from './sheet-times.ts';
import type { Look } from './styles.ts';

const BATCH_ROWS = 1000;

interface Column<Item> {
  heading: string;
  cell(item: Item): Cell;
}

export interface Writers {
  words: TimeWords;
  times: SheetTimes;
}

const present = <Item>(columns: (Column<Item> | false)[]): Column<Item>[] =>
  columns.filter((column) => column !== false);

const headingsOf = (columns: { heading: string }[]): Cell[] =>
  columns.map(({ heading }) => ({ value: heading, look: 'heading' }));

function* inBatches(rows: Iterable<Cell[]>): Iterable<Cell[][]> {
  const batch: Cell[][] = [];
  for (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  yield batch;
}

/** A trip's stop and times, in the order in which the driver meets them. They go without the day that it sets out on. */
function journeyColumns({ tripDetails }: Plan, { words, times }: Writers): Column<Trip>[] {
  const time = (heading: string, field: 'setOut' | 'departure' | 'dropOff' | 'return'): Column<Trip> => ({
    heading,
    cell: (trip) => times.onDay(trip[field], words.dayOf(trip.setOut)),
  });
  const stop: Column<Trip> | false = tripDetails.includes('stop') && {
    heading: 'Stop',
    cell: (trip) => ({ value: trip.stop }),
  };
  const outward = tripDetails.includes('dropOff')
    ? [time('Leave', 'departure'), stop, time('Drop off', 'dropOff')]
    : [tripDetails.includes('setOut') && time('Set out', 'setOut'), stop, time('Leave', 'departure')];
  return present([...outward, time('Back', 'return')]);
}

const dayColumn = (words: TimeWords): Column<Trip> => ({
  heading: 'Day',
  cell: ({ setOut }) => ({ value: words.day(words.dayOf(setOut)) || 'on the day' }),
});

export function tripsSheet(plan: Plan, writers: Writers, note: string | undefined): Sheet {
  const [{ words }, timetable] = [writers, plan.timetable()];
  const leavesDayZero = timetable.columns.departures.some((_, trip) => words.dayOf(timetable.at(trip).setOut) !== 0);
  const columns = present<Trip>([
    plan.fleetPerGroup && { heading: 'Group', cell: ({ group }) => ({ value: group }) },
    (hasDays(plan.timeline) || leavesDayZero) && dayColumn(words),
    { heading: 'Trip', cell: ({ trip }) => ({ value: trip }) },
    { heading: 'Vehicle', cell: ({ vehicleName }) => ({ value: vehicleName }) },
    ...journeyColumns(plan, writers),
    { heading: 'Riders', cell: ({ load }) => ({ value: load }) },
    { heading: 'Seats', cell: ({ vehicle }) => ({ value: typeOfVehicle(plan, vehicle)?.seats ?? '' }) },
  ]);
  function* rows(): Iterable<Cell[]> {
    for (const trip of timetable) yield columns.map(({ cell }) => cell(trip));
  }
  const { title } = plan.settings;
  const titles: Cell[] = [];
  if (title !== undefined) titles.push({ value: title, look: 'title' });
  if (note !== undefined) titles.push({ value: note, look: 'soft' });
  return { name: 'Trips', titles, headings: headingsOf(columns), rows: inBatches(rows()), hasFilter: true };
}

type RiderOnDay = Rider & { day: number };

function riderColumns(plan: Plan, times: SheetTimes): Column<RiderOnDay>[] {
  return present<RiderOnDay>([
    { heading: 'Rider', cell: (rider) => ({ value: riderName(rider) }) },
    { heading: 'People', cell: ({ heads }) => ({ value: heads }) },
    {
      heading: plan.tripDetails.includes('dropOff') ? 'Due' : 'Arrives',
      cell: ({ arrival, day }) => times.onDay(arrival, day),
    },
    plan.seatDetails.includes('was') && { heading: 'Was to leave', cell: ({ was, day }) => times.onDay(was, day) },
    plan.seatDetails.includes('needs') && { heading: 'Needs', cell: ({ needs }) => ({ value: needs }) },
    ...shownColumns(plan).map(({ name, index }) => ({
      heading: name,
      cell: ({ kept }: Rider) => ({ value: kept[index] }),
    })),
  ]);
}

/** Every row repeats its trip, faintly, so that it can be read on any page. */
export function vehicleSheet(plan: Plan, writers: Writers, roster: Roster, duty: Duty): Sheet {
  const [{ words, times }, timetable] = [writers, plan.timetable()];
  const dayOf = ({ setOut }: Trip): number => words.dayOf(setOut);
  const [firstDay, lastDay] = [duty.trips[0], duty.trips[duty.trips.length - 1]].map((trip) =>
    dayOf(timetable.at(trip)),
  );
  const ofTrip = present<Trip>([
    firstDay !== lastDay && dayColumn(words),
    { heading: 'Trip', cell: ({ trip }) => ({ value: trip }) },
    ...journeyColumns(plan, writers),
  ]);
  const ofRider = riderColumns(plan, times);
  const inLook = (cells: Cell[], look: Look): Cell[] => cells.map((cell) => ({ ...cell, look }));

  function* rows(): Iterable<Cell[]> {
    for (const index of duty.trips) {
      const trip = timetable.at(index);
      const tripCells = ofTrip.map(({ cell }) => cell(trip));
      let isFirst = true;
      for (const rider of roster.ridersOf(index)) {
        const onDay = { ...rider, day: dayOf(trip) };
        const cells = ofRider.map(({ cell }) => cell(onDay));
        yield isFirst
          ? [...inLook(tripCells, 'tripStart'), ...inLook(cells, 'firstRider')]
          : [...inLook(tripCells, 'soft'), ...cells];
        isFirst = false;
      }
      if (isFirst) yield [...inLook(tripCells, 'tripStart'), { value: 'Nobody', look: 'firstRider' }];
    }
  }

  const name = [duty.group, duty.vehicleName].filter(Boolean).join(', ');
  const facts = [
    plan.settings.title,
    firstDay === lastDay && (hasDays(plan.timeline) || firstDay !== 0) && words.dayHeading(firstDay),
    pluralize(duty.trips.length, 'trip'),
    pluralize(duty.riders, 'rider'),
  ];
  const titles: Cell[] = [
    { value: name, look: 'title' },
    { value: facts.filter(Boolean).join(' · '), look: 'soft' },
  ];
  return { name, titles, headings: headingsOf([...ofTrip, ...ofRider]), rows: inBatches(rows()), hasFilter: false };
}
