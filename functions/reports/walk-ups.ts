// The setting `departures` with what the plan leaves free, for those who come without a booking.
import type { Departure, Time } from '../model/overview.ts';
import { formatCount, truncate } from '../model/words.ts';

export const hasNamedPlaces = (departures: Departure[]): boolean => departures.some(({ place }) => place !== '');

/** No vehicle is there at an unused time, so it must not read as a full one, nor as an empty one. */
export const freeSeatsText = ({ trips, freeSeats }: Departure): string =>
  trips.length > 0 ? formatCount(freeSeats) : 'unused';

/** The headings, and a row for each of the first `most`. */
export function departureRows(departures: Departure[], most: number, spell: (time: Time) => string): string[][] {
  const rows = departures
    .slice(0, most)
    .map((time) => [truncate(time.place, 40), spell(time.departure), time.trips.join(', '), freeSeatsText(time)]);
  const first = hasNamedPlaces(departures) ? 0 : 1;
  return [['Place', 'Leaves', 'Trips', 'Free seats'], ...rows].map((cells) => cells.slice(first));
}
