// Plays a day of random changes, one on top of another, and holds each plan to what had really happened by then.
import { expect } from 'vitest';
import { compare } from '../../functions/index.ts';
import { rendered } from '../plans.ts';
import { localText } from './clock.ts';
import { checkDrivable, checkPast, checkSummary, must, seatsOn } from './day-checks.ts';
import { tripsIn } from './day-shapes.ts';
import { csvOf, outcomeOf, withSettings } from './events.ts';
import { rankingsOf } from './rules.ts';

const timeColumnOf = (row) => ('due' in row ? 'due' : 'ready');

/** Each changes the event or its outages in place. */
function changesTo({ rows, settings }, outages, { between, pick, sometimes }, now) {
  const [row, { fleet, pins = [] }] = [pick(rows), settings];
  const column = timeColumnOf(row);
  const mayGo = !pins.some(({ id }) => id === row.id) && rows.some((other) => other !== row && column in other);
  const mayShrink = fleet.length > 1 && pins.length === 0;
  const from = now + between(0, 15);
  return [
    () => (row[column] += between(3, 30)),
    () => (row[column] -= between(3, 15)),
    () => mayGo && rows.splice(rows.indexOf(row), 1),
    () => rows.push({ ...row, id: `P${now}`, [column]: now + between(15, 70) }),
    () => (row.party = between(1, settings.splitParties ? 7 : 3)),
    () => outages.push({ vehicle: 1, from, until: sometimes(0.7, from + between(10, 40)) }),
    () => mayShrink && fleet.pop(),
    () => settings.timeZone ?? Object.assign(pick(fleet), { hours: [[400, now + between(0, 60)]] }),
    () => rows.reverse(),
  ];
}

/** What a party would say that it has been told of the time from `now` on. */
const toldTo = (id, trips, now) =>
  [
    ...new Set(
      seatsOn(trips ?? []).flatMap((seat) =>
        seat.id === id && seat.departure >= now ? `${seat.vehicle}@${seat.departure}` : [],
      ),
    ),
  ].sort();

/** Notes where each vehicle has set out for. A trip that has left is as `after` has it, since it may have been cut short. */
function watch(seen, before, after, now) {
  for (const trip of before.filter(({ setOut, calls }) => Math.min(setOut, calls[0].arrival) < now)) {
    const call = trip.departure < now ? after.find((other) => other.trip === trip.trip)?.calls.at(-1) : trip.calls[0];
    if (call && !(seen.get(trip.key)?.arrival > call.arrival)) seen.set(trip.key, call);
  }
}

export async function playDay(given, { asked = (settings) => settings }, dice) {
  const event = withSettings(given, { effort: 'quick' });
  if (event.settings.legs.length === 1 && event.settings.maxWait && dice.chance(0.5))
    event.settings.objective = dice.pick(rankingsOf(event))[0];
  const written = (time) => (event.settings.timeZone && time !== undefined ? localText(time) : time);
  const firstFleet = JSON.stringify(event.settings.fleet);
  const isFleetCut = () => JSON.stringify(event.settings.fleet) !== firstFleet;
  const [outages, seen] = [[], new Map()];
  const requestOf = (more) => {
    const spans = outages.map(({ vehicle, from, until }) => ({ vehicle, from: written(from), until: written(until) }));
    const settings = { ...asked(event.settings), ...(spans.length > 0 && { outages: spans }), ...more };
    return JSON.parse(JSON.stringify({ rows: event.rows, settings }));
  };
  const ask = (more) => outcomeOf(requestOf(more));

  /** Where there is no plan, each remedy must give one, and the day goes on with those who can ride. */
  async function planWith(more) {
    const outcome = await ask(more);
    if (!outcome.code) return outcome;
    if (outcome.code !== 'infeasible') return void must(outcome.remedies?.length, outcome.detail);
    for (const { label, settings } of outcome.remedies)
      expect((await ask({ ...more, ...settings })).detail, `the remedy ${label}`).toBeUndefined();
    event.settings.partial = true;
    return planWith(more);
  }

  /** A plan may change by itself only to carry more people. */
  async function checkUnchanged(made, now, what) {
    const again = await ask({ previous: made, now: written(now) });
    expect(again.detail, what).toBeUndefined();
    if (again.summary.riders > made.summary.riders) return;
    const [was, is] = [made, again].map((one) => seatsOn(tripsIn(one, event)).map((seat) => JSON.stringify(seat)));
    expect([is.sort(), again.changes], what).toEqual([was.sort(), []]);
    checkSummary(again, tripsIn(again, event), event);
    if (made.summary.driving) expect(again.summary.driving, `the driving, ${what}`).toBe(made.summary.driving);
  }

  let previous = await planWith({});
  if (!previous?.trips.length) return;
  const believed = new Map(event.rows.map(({ id }) => [id, tripsIn(previous, event)]));
  await checkUnchanged(previous, undefined, 'with no change');
  let now = -Infinity;
  for (let step = 0; step < 4; step++) {
    const before = tripsIn(previous, event);
    const next = before.find(({ departure }) => departure > now)?.departure ?? now;
    now = Math.max(now + 1, Math.round(next) + dice.between(-15, 25));
    await checkUnchanged(previous, now, 'with no change but the time');
    dice.pick(changesTo(event, outages, dice, now))();
    const revision = { previous, now: written(now), reshuffle: dice.chance(0.2) };
    const made = await planWith(revision);
    if (!made) return;
    const after = tripsIn(made, event);
    checkPast(before, after, event, now);
    watch(seen, before, after, now);
    checkDrivable(after, event, { now, seen, outages });
    checkSummary(made, after, event);

    const request = requestOf(revision);
    const messages = await rendered('messages', csvOf(request), request.settings, { defaults: {} });
    for (const [, id] of messages.matchAll(/^(P\d+),/gm)) believed.set(id, after);
    for (const { id } of event.rows)
      expect(toldTo(id, believed.get(id), now), `what ${id} believes`).toEqual(toldTo(id, after, now));
    await checkUnchanged(made, now, 'revised twice');
    previous = made;
  }

  const isUneventful =
    outages.length === 0 && !isFleetCut() && !previous.unplanned?.length && previous.notices.length === 0;
  const limits = [event.settings, ...event.settings.legs].map(({ maxWait = Infinity }) => maxWait);
  const isWithinLimits = previous.summary.longestWait <= Math.min(...limits);
  // The clock may be set back or left out, and then what was past is open again.
  for (const earlier of [undefined, now - dice.between(5, 60)]) {
    const made = await ask({ previous, now: written(earlier), partial: true });
    expect(made.detail, 'at an earlier time').toBeUndefined();
    checkDrivable(tripsIn(made, event), event, { now: Infinity });
    if (isUneventful && isWithinLimits) must(made.summary.moved === 0, 'an earlier time moves nobody');
    checkSummary(made, tripsIn(made, event), event);
  }
  if (event.rows.length > 4) return;
  const request = requestOf({ previous, now: written(now) });
  const { plans } = await compare(csvOf(request), request.settings);
  const riders = plans.map(({ summary }) => summary?.riders);
  must(riders.includes(previous.summary.riders), 'a comparison has a plan for the same riders');
}
