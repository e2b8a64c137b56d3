// Plays whole days of changes, one on top of another, and holds each plan to what had really happened by then.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plan } from '../../functions/index.ts';
import { rendered } from '../plans.ts';
import { holds, seededRandom } from '../property.ts';

/** Places along one road, by their minutes from the base. */
const MILES = { Base: 0, Inn: 8, Lodge: 14, Pier: 30 };
const PLACES = Object.keys(MILES);
const SEATS = [6, 4, 4];

const SHAPES = {
  'rides between places': {
    settings: {
      travel: 'Base>Inn=8,Inn>Lodge=6,Lodge>Pier=16',
      base: 'Base',
      stopTime: 2,
      maxWait: 90,
      fromColumn: 'from',
      toColumn: 'to',
      legs: [
        { name: 'ready', timeColumn: 'ready' },
        { name: 'due', timeColumn: 'due', direction: 'drop-off' },
      ],
    },
    stopTime: 2,
    drive: (from, to) => Math.abs(MILES[from] - MILES[to]),
    rowOf: ({ isDue, time, ...row }) => ({ ...row, ready: isDue ? '' : time, due: isDue ? time : '' }),
    callsOf: ({ calls }) => calls,
  },
  'a shuttle with stops': {
    settings: { stops: 'Base=10,Inn=16,Lodge=28,Pier=60', stopColumn: 'from', timeColumn: 'time', objective: 'fair' },
    stopTime: 0,
    drive: (from, to) =>
      from === to ? 0 : [from, to].reduce((sum, end) => sum + (end in MILES ? MILES[end] || 5 : 0), 0),
    rowOf: ({ id, party, from, time }) => ({ id, party, from, time }),
    callsOf: (trip) => [
      { place: trip.stop, arrival: trip.departure, departure: trip.departure },
      { place: 'Home', arrival: trip.return, departure: trip.return },
    ],
  },
};

/** A list, and a way to change it at some time. */
function dayOf(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  let added = 0;
  const partyAfter = (time) => {
    const from = below(4);
    const to = PLACES[(from + 1 + below(3)) % 4];
    return {
      id: `P${added++}`,
      party: below(12) ? 1 + below(3) : 8,
      from: PLACES[from],
      to,
      time: time + 40 + below(200),
      isDue: !below(3),
    };
  };
  const day = { parties: Array.from({ length: 4 + below(14) }, () => partyAfter(600)), outages: [] };
  const changes = [
    () => (day.parties[below(day.parties.length)].time += 5 + below(60)),
    () => day.parties.length > 2 && day.parties.splice(below(day.parties.length), 1),
    (now) => day.parties.push(partyAfter(now)),
    () => (day.parties[below(day.parties.length)].party = 1 + below(8)),
    (now) =>
      day.outages.push({
        vehicle: 2 + below(2),
        from: now + below(30),
        ...(below(2) && { until: now + 30 + below(60) }),
      }),
    () => day.parties.reverse(),
  ];
  return { day, below, change: (now) => changes[below(changes.length)](now) };
}

const seatsOf = ({ trips }) =>
  trips.flatMap(({ trip, vehicle, departure, riders }) =>
    riders.map((rider) => ({
      id: rider.id,
      party: rider.party,
      trip,
      vehicle,
      departure: rider.departure ?? departure,
      dropOff: rider.dropOff,
    })),
  );

/** What a party would say that it has been told. */
const toldTo = (id, made) =>
  [...new Set(seatsOf(made).flatMap((seat) => (seat.id === id ? `${seat.vehicle}@${seat.departure}` : [])))]
    .sort()
    .join();

function checkPast(before, after, parties, now, { callsOf, rowOf }) {
  for (const trip of before.trips.filter(({ departure }) => departure < now)) {
    const same = after.trips.find((other) => other.trip === trip.trip);
    expect(same, `trip ${trip.trip} stands`).toMatchObject({ vehicle: trip.vehicle, departure: trip.departure });
    const made = (own) => callsOf(own).flatMap(({ place, arrival }) => (arrival < now ? `${place} ${arrival}` : []));
    expect(made(same)).toEqual(made(trip));
  }
  for (const { id, trip, vehicle, departure } of seatsOf(before).filter((seat) => seat.departure < now)) {
    const party = parties.find((other) => other.id === id);
    const rode = party && (rowOf(party).due || party.time <= departure);
    const hasShrunk =
      party && party.party < seatsOf(before).reduce((sum, seat) => sum + (seat.id === id ? seat.party : 0), 0);
    if (rode && !hasShrunk)
      expect(seatsOf(after)).toContainEqual(expect.objectContaining({ id, trip, vehicle, departure }));
  }
  const gone = new Set(before.trips.flatMap(({ trip, departure }) => (departure < now ? trip : [])));
  for (const { trip, departure } of after.trips) if (!gone.has(trip)) expect(departure).toBeGreaterThanOrEqual(now);
}

/** `sightings` are the places that vehicles had set out for, under any of the plans so far. */
function checkDrivable(made, { outages }, now, sightings, { callsOf, drive, stopTime }) {
  for (const [vehicle, trips] of Map.groupBy(made.trips, (trip) => trip.vehicle)) {
    let last = null;
    for (const trip of trips.toSorted((a, b) => a.departure - b.departure)) {
      const calls = callsOf(trip);
      for (const call of calls) {
        const isShared = last?.place === call.place && last.arrival === call.arrival;
        if (last && !isShared)
          expect(call.arrival).toBeGreaterThanOrEqual(last.departure + drive(last.place, call.place));
        expect(call.departure).toBeGreaterThanOrEqual(call.arrival + stopTime);
        const aboard = seatsOf({ trips: [trip] }).filter(
          (seat) => seat.departure <= call.departure && call.arrival < (seat.dropOff ?? trip.return),
        );
        expect(aboard.reduce((sum, { party }) => sum + party, 0)).toBeLessThanOrEqual(SEATS[vehicle - 1]);
        last = call;
      }
      if (trip.departure < now) continue;
      for (const { place, arrival } of sightings.filter((seen) => seen.vehicle === vehicle))
        expect(calls[0].arrival, `vehicle ${vehicle} was at ${place}`).toBeGreaterThanOrEqual(
          arrival + drive(place, calls[0].place),
        );
      for (const { from, until = Infinity } of outages.filter((outage) => outage.vehicle === vehicle))
        expect(trip.return <= from || trip.departure >= until, `vehicle ${vehicle} is in service`).toBe(true);
    }
  }
}

test.each(Object.entries(SHAPES))('a day of changes to %s keeps its past, can be driven, and is all told', (_, shape) =>
  holds(8, [fc.integer({ min: 1, max: 1e9 })], async (seed) => {
    const { day, below, change } = dayOf(seed);
    const usual = { ...shape.settings, fleet: SEATS.map((seats) => ({ seats })), idColumn: 'id', partyColumn: 'party' };
    const settings = { ...usual, splitParties: 'oversized', partial: true, effort: 'quick', timeFormat: 'minutes' };
    let previous = await plan(day.parties.map(shape.rowOf), settings);
    const believed = new Map(day.parties.map(({ id }) => [id, toldTo(id, previous)]));
    const sightings = [];

    for (let now = 620 + below(40); now < 900; now += 5 + below(60)) {
      for (const trip of previous.trips.filter(({ setOut }) => setOut < now))
        sightings.push({ vehicle: trip.vehicle, ...shape.callsOf(trip)[0] });
      change(now);
      const [list, revision] = [
        day.parties.map(shape.rowOf),
        { ...settings, previous, now, outages: day.outages, reshuffle: !below(5) },
      ];
      const made = await plan(list, revision);

      checkPast(previous, made, day.parties, now, shape);
      checkDrivable(made, day, now, sightings, shape);
      const messages = await rendered('messages', JSON.stringify(list), revision);
      for (const [, id] of messages.matchAll(/^(P\d+),/gm)) believed.set(id, toldTo(id, made));
      for (const { id, party } of day.parties) {
        const heads = [...seatsOf(made), ...made.unplanned].reduce(
          (sum, one) => sum + (one.id === id ? one.party : 0),
          0,
        );
        expect(heads, `all of ${id} are accounted for`).toBe(party);
        const ahead = (told = '') => told.split(',').filter((seat) => Number(seat.split('@')[1]) >= now);
        expect(ahead(believed.get(id)), `what ${id} believes`).toEqual(ahead(toldTo(id, made)));
      }
      previous = made;
    }
  }),
);
