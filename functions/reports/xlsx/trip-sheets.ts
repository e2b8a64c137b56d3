// The sheets that are for reading only: all trips, and each vehicle's trips with their riders.
import type { Plan } from '../../model/plan.ts';
import { hasDays } from '../../model/timeline.ts';
import { mostAboard, type Trip } from '../../model/timetable.ts';
import { inMinutes } from '../../model/units.ts';
import { type Duty, dutyName, typeOfVehicle } from '../duties.ts';
import { wayText } from '../itinerary.ts';
import { driversText } from '../news.ts';
import type { Roster } from '../roster.ts';
import type { TimeWords } from '../time-words.ts';
import {
  type Column,
  changeRows,
  dayCell,
  dutyTitles,
  headingsOf,
  inBatches,
  inLook,
  present,
  riderColumns,
  type Writers,
} from './columns.ts';
import { unplannedNote } from './notice-sheets.ts';
import type { Cell, Sheet } from './sheet.ts';

/** A trip's stop and times, in the order in which the driver meets them. They go without the day that it sets out on. */
function journeyColumns({ tripDetails, rides }: Plan, { words, times }: Writers): Column<Trip>[] {
  const time = (heading: string, field: 'setOut' | 'departure' | 'dropOff' | 'return'): Column<Trip> => ({
    heading,
    cell: (trip) => times.onDay(trip[field], words.dayOf(trip.setOut)),
  });
  if (rides) {
    const calls: Column<Trip> = { heading: 'Calls', cell: (trip) => ({ value: wayText(trip) }) };
    return [
      time('Set out', 'setOut'),
      time('Leave', 'departure'),
      calls,
      time('Last drop-off', 'dropOff'),
      time('Free', 'return'),
    ];
  }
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
  cell: ({ setOut }) => dayCell(words, words.dayOf(setOut)),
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
    plan.rides !== undefined && { heading: 'Most aboard', cell: (trip) => ({ value: mostAboard(trip) }) },
    { heading: 'Seats', cell: ({ vehicle }) => ({ value: typeOfVehicle(plan, vehicle)?.seats ?? '' }) },
    plan.overview.summary.driving !== undefined && {
      heading: 'Minutes of driving',
      cell: ({ driving }) => ({ value: Number(inMinutes(driving).toFixed(1)) }),
    },
  ]);
  function* rows(): Iterable<Cell[]> {
    for (const trip of timetable) yield columns.map(({ cell }) => cell(trip));
  }
  const { title } = plan.settings;
  const titles: Cell[] = [];
  if (title !== undefined) titles.push({ value: title, look: 'title' });
  titles.push(...unplannedNote(plan));
  if (plan.revised && writers.news) titles.push({ value: driversText(writers.news), look: 'change' });
  if (note !== undefined) titles.push({ value: note, look: 'soft' });
  return { name: 'Trips', titles, headings: headingsOf(columns), rows: inBatches(rows()), hasFilter: true };
}

/** Every row repeats its trip, faintly, so that it can be read on any page. */
export function vehicleSheet(plan: Plan, writers: Writers, roster: Roster, duty: Duty): Sheet {
  const [{ words }, timetable] = [writers, plan.timetable()];
  const dayOf = ({ setOut }: Trip): number => words.dayOf(setOut);
  const { titles, isOneDay } = dutyTitles(plan, writers, duty);
  const ofTrip = present<Trip>([
    !isOneDay && dayColumn(words),
    { heading: 'Trip', cell: ({ trip }) => ({ value: trip }) },
    ...journeyColumns(plan, writers),
  ]);
  const ofRider = riderColumns(plan, writers);

  function* rows(): Iterable<Cell[]> {
    yield* changeRows(writers, duty);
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

  return {
    name: dutyName(duty),
    titles,
    headings: headingsOf([...ofTrip, ...ofRider]),
    rows: inBatches(rows()),
    hasFilter: false,
  };
}
