// Each shape of request as an event between places, which is what the checks know, and the way from one to the other.
import { minutesOf } from './clock.ts';
import { eventOf, WAYS, withSettings } from './events.ts';

const ROUND_TRIPS = { Pier: 24, Inn: 8, Mill: 14, Gate: 20 };
const HOME = 'Home';

/** The event's rides all go to or from the base, by `travel`. */
function aroundBase({ rows, settings }, travel, stopOf) {
  const ends = (row) => ('due' in row ? { from: HOME, to: stopOf(row) } : { from: stopOf(row), to: HOME });
  return {
    rows: rows.map((row) => ({ ...row, ...ends(row), stop: stopOf(row) })),
    settings: {
      ...settings,
      ...{ travel, base: HOME, maxDetour: 0, maxRide: undefined, stopTime: undefined },
      fleet: settings.fleet.map(({ base: _, ...entry }) => entry),
    },
  };
}

const star = { [HOME]: Object.fromEntries(Object.entries(ROUND_TRIPS).map(([stop, time]) => [stop, time / 2])) };
const withoutPlaces = ({ travel, base, maxDetour, fromColumn, toColumn, ...others }) => others;
const STOPS = { stops: ROUND_TRIPS, stopColumn: 'stop' };
const anyEvent = (dice, options) => eventOf(dice, { rides: [2, 6], directions: dice.pick(WAYS)[1], ...options });
const atStops = (dice, directions) =>
  aroundBase(anyEvent(dice, { directions, also: { departures: false } }), star, ({ from }) => from);

function asShuttle({ legs: [{ name: _, maxWait, ...leg }], ...settings }, stops) {
  return { ...withoutPlaces(settings), ...leg, ...stops, maxWait: maxWait ?? settings.maxWait };
}

export const SHAPES = {
  'rides between places': { make: anyEvent },
  'roomy fleets': { make: (dice) => anyEvent(dice, { isTight: false, also: { partial: true } }) },
  'hours with breaks and no base': {
    make(dice) {
      const event = anyEvent(dice, { also: { hours: true, partial: true } });
      const fleet = event.settings.fleet.map(({ base: _, ...entry }) => entry);
      return withSettings(event, { base: undefined, fleet });
    },
  },
  'longer lists': { make: (dice) => anyEvent(dice, { rides: [14, 20], isTight: false, also: { partial: true } }) },
  'several days': { make: (dice) => anyEvent(dice, { isDated: true }) },
  'split parties': {
    make: (dice) => anyEvent(dice, { rides: [2, 3], also: { heads: 7, splitParties: dice.pick([true, 'oversized']) } }),
  },
  'legs without travel': {
    make: (dice) => atStops(dice, WAYS[2][1]),
    asked: (settings) => ({ ...withoutPlaces(settings), ...STOPS }),
  },
  'a shuttle with stops': {
    make: (dice) => atStops(dice, dice.pick(WAYS.slice(0, 2))[1]),
    asked: (settings) => asShuttle(settings, STOPS),
  },
  'a shuttle with one stop': {
    make(dice) {
      const event = anyEvent(dice, { directions: dice.pick(WAYS.slice(0, 2))[1], also: { departures: false } });
      // Its pick-ups begin at the stop, while its drop-offs get there after half of the round trip.
      const out = 'due' in event.rows[0] ? 10 : 0;
      return aroundBase(event, { [HOME]: { Pier: out }, Pier: { [HOME]: 20 - out } }, () => 'Pier');
    },
    asked: (settings) => asShuttle(settings, { roundTrip: 20 }),
  },
};

function shuttleCalls({ stop = 'Pier', departure, dropOff = departure, return: back }, isDropOff) {
  const call = (place, time) => ({ place, arrival: time, departure: time });
  return isDropOff ? [call(HOME, departure), call(stop, dropOff)] : [call(stop, departure), call(HOME, back)];
}

/** A plan's trips in order of departure, with times in minutes, and with calls even if they are a shuttle's. */
export function tripsIn({ trips }, { settings }) {
  return trips
    .map((trip) => {
      const calls = (trip.calls ?? shuttleCalls(trip, settings.legs[0].direction === 'drop-off')).map((call) => ({
        place: call.place in ROUND_TRIPS ? call.place : HOME,
        arrival: minutesOf(call.arrival),
        departure: minutesOf(call.departure),
      }));
      const { departure } = calls[0];
      return {
        ...trip,
        calls,
        departure,
        setOut: minutesOf(trip.setOut ?? departure),
        return: minutesOf(trip.return),
        /** Days share their vehicles, while a team has its own. */
        key: `${trip.vehicle} ${settings.planBy === 'team' ? trip.group : ''}`,
        riders: trip.riders.map((rider) => ({
          ...rider,
          departure: minutesOf(rider.departure ?? departure),
          dropOff: minutesOf(rider.dropOff ?? calls[1].arrival),
        })),
      };
    })
    .sort((a, b) => a.departure - b.departure);
}
