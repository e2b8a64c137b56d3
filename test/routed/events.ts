// Made-up events, each `{rows, settings}`, in which every setting and rule turns up now and then beside any other.
import * as fc from 'fast-check';
import { plan } from '../../functions/index.ts';
import { holds, seededRandom } from '../property.ts';
import { clockText, DAY_OF_CHANGE, localText, timeOn, ZONE } from './clock.ts';

const PLACES = ['Pier', 'Inn', 'Mill', 'Gate'];

export function diceOf(seed) {
  const random = seededRandom(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  return {
    between,
    pick: (values) => values[between(0, values.length - 1)],
    chance: (share) => random() < share,
    sometimes: (share, value) => (random() < share ? value : undefined),
    several: (least, most, make) => Array.from({ length: between(least, most) }, (_, nth) => make(nth)),
  };
}

/** Checks a property on seeded events. They are not shrunk, so one that fails is shown whole. */
export const forEvents = (runs, make, check) =>
  holds(runs, [fc.noShrink(fc.noBias(fc.integer({ min: 1 })))], async (seed) => {
    const dice = diceOf(seed);
    const event = JSON.parse(JSON.stringify(make(dice)));
    try {
      await check(event);
    } catch (cause) {
      throw new Error(`${csvOf(event)}\n${JSON.stringify(event.settings)}\n${cause.message}`, { cause });
    }
  });

export function csvOf({ rows, settings }) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (row, column) =>
    settings.timeZone && ['ready', 'due'].includes(column) && row[column] ? localText(row[column]) : row[column];
  return [columns, ...rows.map((row) => columns.map((column) => cell(row, column)))].join('\n');
}

/** The plan, or the problem details that it is refused with. */
export const outcomeOf = (event) =>
  plan(csvOf(event), event.settings).catch((error) => error.toJSON?.() ?? Promise.reject(error));

export const withSettings = ({ rows, settings }, changes) => ({ rows, settings: { ...settings, ...changes } });

function travelOf({ between, chance }, places) {
  const isAsymmetric = chance(0.5);
  const onward = (at) => places.filter((_, nth) => nth > at || (isAsymmetric && nth < at));
  return Object.fromEntries(
    places
      .map((from, at) => [from, Object.fromEntries(onward(at).map((to) => [to, between(2, 14)]))])
      .filter(([, times]) => Object.keys(times).length > 0),
  );
}

/** The rides' times lie within `span` minutes. `at` writes a setting's time, given as minutes into that span. */
function calendarOf({ between, pick }, isDated, span) {
  if (!isDated) return { at: (minutes) => 500 + minutes, rideTime: () => 500 + between(0, span) };
  // Settings leave out the hour that one of the days does not have.
  const at = (minutes) => clockText(Math.max(0, minutes < 20 ? 100 + minutes : 160 + minutes));
  return { at, rideTime: () => timeOn(DAY_OF_CHANGE + pick([-1, 0, 0, 0]), '1:40') + between(0, span) };
}

function fleetOf({ between, pick, sometimes, several }, { places, at, span, count, uses, isTight }) {
  const hours = () => {
    const end = between(span / 2, span + 50);
    const second = [end + between(15, 30), end + span + 80];
    return [[between(-70, 10), end], ...(sometimes(0.6, [second]) ?? [])].map((times) => times.map(at));
  };
  const isDaily = typeof at(0) === 'string';
  return several(1, 3, (nth) => ({
    name: ['Van', 'Car', 'Bus'][nth],
    seats: nth === 0 ? between(3, 6) : between(1, 6),
    count: between(1, count),
    cost: between(1, 5),
    // A break must be longer than any drive where there is no base, and the change of the clocks shortens one.
    ...(uses.hours && (nth > 0 || isTight) && { hours: sometimes(0.7, hours()) }),
    base: sometimes(isDaily && uses.hours ? 1 : 0.4, pick(places)),
    ...(uses.loads && { holds: nth === 0 ? { boats: between(2, 3) } : sometimes(0.5, { boats: between(1, 3) }) }),
    features: nth === 0 ? ['ramp'] : sometimes(0.3, ['ramp']),
  }));
}

/**
 * `rides` is the least and most rows, and `directions` those of the legs. Where `isTight` is false, one kind of vehicle
 * always works and no limit ends the day, so that a long list often has a plan. `also` forces rules on or off.
 */
export function eventOf(dice, { rides, directions, isDated = false, isTight = true, waits = 0.7, also = {} }) {
  const { between, pick, chance, sometimes, several } = dice;
  const rules = ['hours', 'loads', 'alone', 'apart', 'needs', 'departures', 'pins', 'partial', 'hire', 'teams'];
  const uses = { ...Object.fromEntries(rules.map((rule) => [rule, chance(0.25)])), ...also };
  const places = PLACES.slice(0, between(2, 4));
  const length = between(...rides);
  const span = 2 * between(2 * length, 8 * length);
  const { at, rideTime } = calendarOf(dice, isDated, span);
  const limitsWaits = chance(waits) || uses.hire;
  const legs = directions.map((direction) => ({
    name: direction,
    direction,
    timeColumn: direction === 'pick-up' ? 'ready' : 'due',
    leeway: sometimes(0.3, between(1, 9)),
    maxWait: limitsWaits ? sometimes(0.3, between(isTight ? 0 : 20, 45)) : undefined,
  }));
  const rows = several(length, length, (nth) => {
    const from = pick(places);
    return {
      id: `P${nth}`,
      from,
      to: pick(places.filter((place) => place !== from)),
      [(legs[nth] ?? pick(legs)).timeColumn]: rideTime(),
      party: uses.heads ? between(1, uses.heads) : pick([1, 1, 2, 3]),
      ...(uses.loads && { boats: pick([0, 0, 1, 2]) }),
      ...(uses.alone && { vip: pick(['No', 'No', 'Yes']) }),
      ...(uses.apart && { rival: pick(['', 'red', 'red', 'blue']) }),
      ...(uses.needs && { need: pick(['', '', 'ramp']) }),
      ...(uses.teams && { team: pick(['east', 'west']) }),
    };
  });
  const fleet = fleetOf(dice, { places, at, span, count: Math.ceil(length / 5) + Number(uses.hire), uses, isTight });
  const pinOf = ({ id, ready, due }) => {
    const time = ready ? ready + between(8, 50) : due - between(20, 60);
    const [vehicle, departure] = [between(1, fleet.length), isDated ? `${localText(time)}` : time];
    return { id, ...pick([{ vehicle }, { departure }, { vehicle, departure }]) };
  };
  const timetable = () => {
    const [first, step] = [between(-60, -40), between(5, 20)];
    const count = Math.ceil((span + 150) / step);
    return several(count, count, (nth) => at(first + nth * step));
  };
  const planBy = uses.teams ? 'team' : isDated && limitsWaits ? sometimes(0.5, 'day') : undefined;
  const mayEndDay = isTight && (!isDated || planBy === 'day');
  const settings = {
    travel: travelOf(dice, places),
    fleet,
    legs: legs.filter(({ timeColumn }) => rows.some((row) => timeColumn in row)),
    ...{ idColumn: 'id', partyColumn: 'party', fromColumn: 'from', toColumn: 'to' },
    ...(isDated ? { timeZone: ZONE } : { timeFormat: 'minutes' }),
    base: sometimes(0.4, pick(places)),
    stopTime: sometimes(0.4, between(1, 3)),
    maxDetour: sometimes(0.4, between(0, 12)),
    maxRide: sometimes(0.25, between(isTight ? 10 : 14, 30)),
    maxWait: limitsWaits ? between(isTight ? 5 : 25, 50) : undefined,
    roundTo: sometimes(0.2, pick([2, 5, 10])),
    start: sometimes(mayEndDay ? 0.2 : 0, at(between(-60, 5))),
    finishBy: sometimes(mayEndDay ? 0.2 : 0, at(span + between(15, 70))),
    planBy,
    ...(uses.hire && { vehicles: 'auto' }),
    ...(uses.loads && { loads: { boats: 'boats' } }),
    ...(uses.alone && { aloneColumn: 'vip' }),
    ...(uses.apart && { apartColumn: 'rival' }),
    ...(uses.needs && { needsColumn: 'need' }),
    ...(uses.departures && { departures: chance(0.5) ? timetable() : { [rows[0].from]: timetable() } }),
    ...(uses.pins && { pins: rows.slice(0, between(1, 2)).map(pinOf) }),
    ...(uses.partial && { partial: true }),
    splitParties: uses.splitParties,
  };
  return { rows, settings };
}

export const WAYS = [
  ['pick-ups', ['pick-up']],
  ['drop-offs', ['drop-off']],
  ['both directions', ['pick-up', 'drop-off']],
];
