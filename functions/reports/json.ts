import type { Plan } from '../model/plan.ts';
import { loadNames } from '../model/settings.ts';
import { formatTime } from '../model/timeline.ts';
import type { Trip } from '../model/timetable.ts';
import { inMinutes } from '../model/units.ts';
import { distinctNames } from './columns.ts';
import { endsOf, type Rider, Roster } from './roster.ts';

const CHUNK_LENGTH = 2 ** 16;

export async function* summaryJson({ overview }: Plan): AsyncIterable<string> {
  yield `${JSON.stringify(overview, null, 2)}\n`;
}

function tripFields({ timeline, tripDetails, rides }: Plan, trip: Trip): object {
  const shown = (value: number | string) => (typeof value === 'number' ? formatTime(value, timeline) : value);
  return {
    trip: trip.trip,
    vehicle: trip.vehicle,
    departure: shown(trip.departure),
    return: shown(trip.return),
    load: trip.load,
    ...Object.fromEntries(tripDetails.map((detail) => [detail, shown(trip[detail])])),
    ...(rides && {
      setOut: shown(trip.setOut),
      driving: inMinutes(trip.driving),
      calls: trip.calls.map(({ place, arrival, departure }) => ({
        place,
        arrival: shown(arrival),
        departure: shown(departure),
      })),
    }),
  };
}

function rideFields({ timeline }: Plan, trip: Trip, { ride }: Rider): object {
  const [boards, alights] = endsOf(trip, ride);
  return {
    leg: ride?.leg,
    from: boards.place,
    to: alights.place,
    departure: formatTime(boards.departure, timeline),
    dropOff: formatTime(alights.arrival, timeline),
  };
}

function loadFields(plan: Plan, { ride }: Rider): object | undefined {
  if (!ride?.loads.length) return undefined;
  return Object.fromEntries(loadNames(plan.settings).map((name, at) => [name, ride.loads[at]]));
}

/** Fields that are undefined are left out. */
const riderFields = (plan: Plan, trip: Trip, rider: Rider, keptNames: string[]): object => ({
  row: rider.row,
  id: rider.id || undefined,
  arrival: formatTime(rider.arrival, plan.timeline),
  party: rider.heads,
  wait: inMinutes(rider.wait),
  ...(plan.rides && rideFields(plan, trip, rider)),
  needs: rider.needs || undefined,
  loads: loadFields(plan, rider),
  alone: rider.ride?.isAlone || undefined,
  was: Number.isNaN(rider.was) ? undefined : formatTime(rider.was, plan.timeline),
  kept: keptNames.length > 0 ? Object.fromEntries(keptNames.map((name, at) => [name, rider.kept[at]])) : undefined,
  file: rider.file,
});

/** The summary and then the trips, with a line for each rider. It is written in pieces, since one string has a limit. */
export async function* planJson(plan: Plan): AsyncIterable<string> {
  const [roster, timetable, keptNames] = [await Roster.of(plan), plan.timetable(), distinctNames(plan.keptColumns)];
  let text = `${JSON.stringify(plan.overview, null, 2).slice(0, -2)},\n  "trips": [`;
  for (const trip of timetable) {
    text += `${trip.index > 0 ? ',' : ''}\n    ${JSON.stringify(tripFields(plan, trip)).slice(0, -1)},"riders":[`;
    let comma = '';
    for (const rider of roster.ridersOf(trip.index)) {
      text += `${comma}\n      ${JSON.stringify(riderFields(plan, trip, rider, keptNames))}`;
      comma = ',';
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = '';
    }
    text += '\n    ]}';
  }
  yield `${text}${timetable.count > 0 ? '\n  ' : ''}]\n}\n`;
}
