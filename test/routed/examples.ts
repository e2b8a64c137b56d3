// Small requests between an airport and three hotels.
import { plan } from '../../functions/index.ts';

export const TRAVEL = { Airport: { Grand: 40 }, Grand: { Inn: 5 }, Inn: { Lodge: 5 } };
export const TO_GRAND = { travel: TRAVEL, from: 'Airport', to: 'Grand', base: 'Airport' };

/** A is due at the airport at 10:00, and B is ready there at 10:10. */
export const BOTH_WAYS = {
  list: 'name,due,ready\nA,10:00,\nB,,10:10\n',
  settings: {
    travel: TRAVEL,
    base: 'Grand',
    capacity: 4,
    legs: [
      { name: 'Out', timeColumn: 'due', direction: 'drop-off', from: 'Grand', to: 'Airport' },
      { name: 'In', timeColumn: 'ready', from: 'Airport', to: 'Grand' },
    ],
  },
};

export const refusal = (list, settings) =>
  plan(list, settings).then(
    ({ summary }) => Promise.reject(new Error(`It was planned: ${JSON.stringify(summary)}`)),
    (error) => error.toJSON?.() ?? Promise.reject(error),
  );

/** Each rider as "id vehicle@departure", with "xN" for a party, in the order of the trips. */
export const seatsIn = ({ trips }) =>
  trips.flatMap(({ vehicle, riders }) =>
    riders.map(
      ({ id, party, departure }) => `${id}${party > 1 ? `x${party}` : ''} ${vehicle}@${String(departure).slice(0, 5)}`,
    ),
  );

export const listOf = (headings, length, rowOf) =>
  [headings, ...Array.from({ length }, (_, nth) => rowOf(nth))].join('\n');
