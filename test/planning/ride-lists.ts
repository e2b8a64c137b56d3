import { reading, readingError } from '../arrivals/reading.ts';

export const TRAVEL = 'Airport>Grand=40,Grand>Inn=8,Station>Inn=12';
export const BOTH_WAYS = [
  { name: 'In', timeColumn: 'Lands', from: 'Airport', toColumn: 'Hotel' },
  { name: 'Out', timeColumn: 'Flies', direction: 'drop-off', fromColumn: 'Hotel', to: 'Airport' },
];

/** Each ride as "id leg from>to@time", with "xN" for a party. It also holds the second pass to the first. */
export async function ridesOf({ rides, columns, rows, writeTime }) {
  const found = [];
  const visits = rows(({ row, idColumn, time, party }) => {
    const at = found.length;
    if (time !== columns.times[at] || party !== (columns.parties?.[at] ?? 1)) throw new Error(`Ride ${at} differs.`);
    const ends = [rides.from[at], rides.to[at]].map((place) => rides.places.names[place]).join('>');
    const when = String(writeTime({ time, needsDay: false })).replace(/(:\d\d):00$/, '$1');
    const words = [
      row.text(idColumn),
      rides.legs[rides.leg[at]].name,
      `${ends}@${when}${party > 1 ? `x${party}` : ''}`,
    ];
    found.push(words.filter(Boolean).join(' '));
  });
  for await (const _ of visits);
  if (found.length !== columns.times.length) throw new Error('The second pass has other rides.');
  return found;
}

export const ridesIn = async (content, settings) => ridesOf(await reading(content, settings));

/** The rides once the error's remedy at `nth` has been added to the request. */
export async function ridesAfterRemedy(content, settings, nth = 0) {
  const { remedies } = await readingError(content, settings);
  return ridesIn(content, { ...settings, ...remedies.at(nth).settings });
}
