// Made-up events with rides between places. Times are plain minutes.
import { seededRandom } from '../property.ts';

const DAY = 1440;
const ROADS = {
  Hall: { Alder: 5, Birch: 8, Rail: 14 },
  Alder: { Birch: 6, Cedar: 11, Airfield: 33 },
  Birch: { Damson: 9, Rail: 12 },
  Cedar: { Damson: 13, Airfield: 26 },
};
const [HOTELS, GATES] = [
  ['Alder', 'Birch', 'Cedar', 'Damson'],
  ['Airfield', 'Airfield', 'Rail'],
];
const SIZES = [1, 1, 1, 2, 2, 2, 3, 4];

export const READING = {
  idColumn: 'id',
  fromColumn: 'from',
  toColumn: 'to',
  legs: [
    { name: 'in', timeColumn: 'ready' },
    { name: 'out', timeColumn: 'due', direction: 'drop-off' },
  ],
};

/** A conference at four hotels, at which half of the rides meet a flight or a train, and half are taken to one. */
export function conference(rides, days, seed = 1) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const services = Array.from({ length: Math.ceil(rides / 4) }, (_, nth) => ({
    time: (nth % days) * DAY + 450 + 5 * Math.floor(random() * 160),
    gate: pick(GATES),
    isArrival: random() < 0.5,
  }));
  const list = Array.from({ length: rides }, (_, nth) => {
    const [{ time, gate, isArrival }, hotel] = [pick(services), pick(HOTELS)];
    const way = isArrival
      ? { from: gate, to: hotel, ready: time, due: '' }
      : { from: hotel, to: gate, ready: '', due: time };
    return { id: `G${nth}`, ...way, party: pick(SIZES) };
  });
  const count = Math.ceil(2 + rides / days / 60);
  const hours = days > 40 ? undefined : Array.from({ length: days }, (_, day) => [day * DAY + 300, day * DAY + 1400]);
  const fleet = [
    { seats: 7, count, hours },
    { seats: 16, count: Math.ceil(count / 2), hours },
  ];
  return { list, settings: { ...READING, travel: ROADS, base: 'Hall', fleet, maxWait: 40, stopTime: 3 } };
}

/** The same with bags, private rides, rivals, pins and a timetable at the station. */
export function withRules({ list, settings }, days) {
  const marked = list.map((row, nth) => ({
    ...row,
    bags: row.party + (nth % 3) - 1,
    alone: nth % 41 === 0 ? 'Yes' : '',
    rivals: nth % 17 === 0 ? `pair ${Math.floor(nth / 34)}` : '',
  }));
  const rules = {
    fleet: settings.fleet.map((type) => ({ ...type, holds: { bags: type.seats + 2 } })),
    loads: { bags: 'bags' },
    aloneColumn: 'alone',
    apartColumn: 'rivals',
    pins: list.slice(0, 4).map(({ id }, nth) => ({ id, vehicle: nth + 1 })),
    departures: { Rail: Array.from({ length: (days * DAY) / 10 }, (_, nth) => 10 * nth) },
  };
  return { list: marked, settings: { ...settings, ...rules } };
}

/** Families on flights at three stops of a shuttle, who fill about two thirds of its seats. */
export function busyDay(parties, seed = 1) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const count = Math.ceil(parties / 500);
  const flights = Array.from({ length: Math.ceil(parties / 10) }, () => ({
    arrival: Math.floor((random() * parties * 1.5) / count),
    stop: pick(['East', 'West', 'Quay']),
  }));
  return {
    list: Array.from({ length: parties }, (_, nth) => ({ id: `G${nth}`, ...pick(flights), party: pick(SIZES) })),
    settings: {
      fleet: `45x${count},14x${2 * count},7x${3 * count}`,
      stopColumn: 'stop',
      stops: 'East=45,West=70,Quay=25',
    },
  };
}
