// For rides between places, a vehicle's sheet: its calls in order, with a row for each party that gets off or on.
import type { Plan } from '../../model/plan.ts';
import { type Duty, dutyName } from '../duties.ts';
import { itineraryOf, type Step } from '../itinerary.ts';
import type { Roster } from '../roster.ts';
import {
  changeRows,
  dayCell,
  dutyTitles,
  headingsOf,
  inBatches,
  inLook,
  riderColumns,
  type Writers,
} from './columns.ts';
import type { Cell, Sheet } from './sheet.ts';

type Line = [trip: number | '', place: string, arrival: number | undefined, departure: number | undefined];

/** Every row repeats its call, faintly, so that it can be read on any page. */
export function callSheet(plan: Plan, writers: Writers, roster: Roster, duty: Duty): Sheet {
  const { words, times } = writers;
  const { titles, isOneDay } = dutyTitles(plan, writers, duty);
  const ofRider = riderColumns(plan, writers);

  function* rowsOf(step: Step): Iterable<Cell[]> {
    const day = words.dayOf(step.trip.setOut);
    const lead = (...[trip, place, arrival = Number.NaN, departure = Number.NaN]: Line): Cell[] => [
      ...(isOneDay ? [] : [dayCell(words, day)]),
      { value: trip },
      { value: place },
      times.onDay(arrival, day),
      times.onDay(departure, day),
    ];
    if (step.kind !== 'call') {
      const [cells, text] =
        step.kind === 'break'
          ? [lead('', '', undefined, undefined), `Break ${words.brief(step.from, day)} to ${words.brief(step.to, day)}`]
          : [
              lead('', step.from, undefined, step.departure),
              `Drive empty to ${step.to}, there at ${words.moment(step.arrival, day)}`,
            ];
      yield inLook([...cells, { value: text, spills: true }], 'firstRider');
      return;
    }
    if (step.off.length + step.on.length === 0) {
      const call = lead(step.trip.trip, step.place, step.arrival, step.departure);
      yield [...inLook(call, 'tripStart'), { value: 'Nobody', look: 'firstRider' }];
    }
    for (const [at, rider] of [...step.off, ...step.on].entries()) {
      const isOff = at < step.off.length;
      const call = lead((isOff ? step.offTrip : step.trip).trip, step.place, step.arrival, step.departure);
      const cells = [{ value: isOff ? 'Off' : 'On' }, ...ofRider.map(({ cell }) => cell({ ...rider, day }))];
      yield at === 0
        ? [...inLook(call, 'tripStart'), ...inLook(cells, 'firstRider')]
        : [...inLook(call, 'soft'), ...cells];
    }
  }

  function* rows(): Iterable<Cell[]> {
    yield* changeRows(writers, duty);
    for (const step of itineraryOf(plan, duty, roster)) yield* rowsOf(step);
  }

  const own = [...(isOneDay ? [] : ['Day']), 'Trip', 'Place', 'Arrive', 'Leave', 'On or off'].map((heading) => ({
    heading,
  }));
  return {
    name: dutyName(duty),
    titles,
    headings: headingsOf([...own, ...ofRider]),
    rows: inBatches(rows()),
    hasFilter: false,
  };
}
