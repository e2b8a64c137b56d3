// Times as plain minutes. Dated lists lie in Berlin, around the night when its clocks go from 02:00 to 03:00.
export const ZONE = 'Europe/Berlin';
const DAY = 1440;
const CHANGE = Date.parse('2026-03-29T01:00Z') / 60_000;
export const DAY_OF_CHANGE = Math.floor(CHANGE / DAY);

const offsetAt = (time) => (time < CHANGE ? 60 : 120);
const isClock = (time) => /^\d+:\d\d(:00)?$/.test(time);

const fromReading = (reading) => reading - offsetAt(reading - 60);

export function minutesOf(time) {
  if (typeof time === 'number') return time;
  return /[+Z]/.test(time) ? Date.parse(time) / 60_000 : fromReading(Date.parse(`${time}Z`) / 60_000);
}

export const dayOf = (time) => Math.floor((time + offsetAt(time)) / DAY);
export const clockText = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
/** As people write it, with no offset. */
export const localText = (time) => new Date((time + offsetAt(time)) * 60_000).toISOString().slice(0, 16);

export function timeOn(day, time) {
  if (!isClock(time)) return minutesOf(time);
  const [hours, minutes] = time.split(':').map(Number);
  return fromReading(day * DAY + hours * 60 + minutes);
}

/** The days on which a time holds. For a clock time, they are enough for any ride here to be put off to. */
export const daysOf = (time) => (isClock(time) ? Array.from({ length: 13 }, (_, nth) => DAY_OF_CHANGE - 6 + nth) : [0]);
