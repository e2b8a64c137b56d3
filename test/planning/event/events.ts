// Short ways to make an event, and to plan one.
import { planned, refusal, rendered } from '../../plans.ts';

export const LIST = 'Name,Arrival,Party,Phone\nAda,09:00,2,0101\nBo,09:05,1,0102\nCy,10:00,3,0103\nDi,11:30,1,0104\n';
export const SETTINGS = { capacity: 4, roundTrip: 30, objective: 'fair' };

export const written = async (content, settings = {}) => JSON.parse(await rendered('event', content, settings));

/** An event that has not been planned yet. */
export const unplanned = (text, edits, settings = {}) => ({
  formatVersion: 1,
  list: [{ text }],
  edits,
  settings: { ...SETTINGS, ...settings },
});

export const planOf = (event, settings = {}) => planned(JSON.stringify(event), settings);
export const refusalOf = (event) => refusal(JSON.stringify(event));

export const seatsOf = ({ trips }) =>
  trips
    .flatMap(({ vehicle, departure, riders }) =>
      riders.map((rider) => `${rider.id ?? ''} x${rider.party}: vehicle ${vehicle} at ${rider.departure ?? departure}`),
    )
    .sort();

export const changesOf = ({ changes }) =>
  changes.map(({ id, leg, change }) => [id, leg, change].filter(Boolean).join(' '));
export const detailsOf = ({ notices }, code) => notices.filter((one) => one.code === code).map(({ detail }) => detail);
