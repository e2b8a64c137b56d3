// The queue of waiting riders, and under it a lane for each vehicle.

import { typeOf, vehicleName } from '../../model/fleet.ts';
import type { Plan } from '../../model/plan.ts';
import { partyAt } from '../../model/schedule.ts';
import { formatCount, pluralize } from '../../model/words.ts';
import type { Clock } from './clock.ts';
import { html, type Markup, percent } from './markup.ts';

const QUEUE_BINS = 1000;
const [QUEUE_TOP, QUEUE_HEIGHT, LANES_TOP, AXIS_HEIGHT] = [22, 110, 146, 26];
/** Past these, trips become shading and vehicles share lanes. */
const [MAX_DRAWN_TRIPS, MAX_LANES, LANE_BINS] = [1500, 40, 100];

/** The longest queue within each slice of time. Those who board as they arrive never count. */
function queueLengths(plan: Plan, clock: Clock): Float64Array {
  const lengths = new Float64Array(QUEUE_BINS);
  const { joining, leaving } = plan.queue();
  let [joined, since, waiting] = [0, clock.from, 0];
  const changeAt = (time: number): void => {
    const last = Math.min(
      QUEUE_BINS,
      Math.max(Math.round(clock.part(time) * QUEUE_BINS), Math.round(clock.part(since) * QUEUE_BINS) + 1),
    );
    for (let bin = Math.round(clock.part(since) * QUEUE_BINS); time > since && bin < last; bin++)
      lengths[bin] = Math.max(lengths[bin], waiting);
    since = time;
  };
  for (const [left, time] of leaving.times.entries()) {
    for (; joined < joining.times.length && joining.times[joined] <= time; joined++) {
      changeAt(joining.times[joined]);
      waiting += partyAt(joining, joined);
    }
    changeAt(time);
    waiting -= partyAt(leaving, left);
  }
  return lengths;
}

function queue(lengths: Float64Array, most: number): Markup {
  const steps = Array.from(lengths, (length, bin) =>
    length === (lengths[bin - 1] ?? 0) ? '' : `H${bin}V${(100 - (100 * length) / most).toFixed(1)}`,
  );
  return html`<svg y="${QUEUE_TOP}" width="100%" height="${QUEUE_HEIGHT}" viewBox="0 0 ${QUEUE_BINS} 100" preserveAspectRatio="none" overflow="visible">
    <path class="queue" d="M0 100${steps.join('')}H${QUEUE_BINS}V100Z"/></svg>`;
}

interface Lanes {
  count: number;
  vehiclesEach: number;
  height: number;
  /** The numbers of the vehicles that are shown, ascending. */
  vehicles: number[];
  laneOf(vehicle: number): number;
}

/** Vehicles that make no trip are shown too, while there is room. */
function lanesOf(plan: Plan): Lanes {
  const shown = new Set(plan.timetable().columns.vehicles);
  for (const [type, { first }] of plan.fleet.entries())
    for (let nth = 0; nth < plan.inService[type] && shown.size < MAX_LANES; nth++) shown.add(first + nth);
  const vehicles = [...shown].sort((a, b) => a - b);
  const vehiclesEach = Math.ceil(vehicles.length / MAX_LANES);
  const count = Math.ceil(vehicles.length / vehiclesEach);
  const ranks = new Map(vehicles.map((vehicle, rank) => [vehicle, rank]));
  const laneOf = (vehicle: number): number => Math.floor((ranks.get(vehicle) ?? 0) / vehiclesEach);
  return { count, vehiclesEach, vehicles, laneOf, height: count > 12 ? 18 : count > 4 ? 28 : 38 };
}

function drawnTrips(plan: Plan, clock: Clock, lanes: Lanes): Markup[] {
  const height = lanes.height - 6;
  return Array.from(plan.timetable(), (trip) => {
    const { load, vehicle } = trip;
    const [x, y] = [clock.part(trip.setOut), LANES_TOP + lanes.laneOf(vehicle) * lanes.height];
    const width = clock.part(trip.return) - x;
    const full = Math.max(
      1,
      Math.round(height * Math.min(1, load / (typeOf(plan.fleet, vehicle)?.seats ?? (load || 1)))),
    );
    const box = html`x="${percent(x)}" width="${percent(width)}"`;
    const label =
      width > 0.012 * (1 + String(load).length) &&
      height > 16 &&
      html`<text class="load${width < 0.06 && ' wide'}" x="${percent(x + width / 2)}" y="${y + height / 2 + 4}">${load}</text>`;
    return html`<g><title>Trip ${trip.trip}${trip.stop && ` (${trip.stop})`} leaves at ${clock.text(trip.departure)} with ${pluralize(load, 'rider')}</title><rect class="seats" ${box} y="${y}" height="${height}"/><rect class="taken" ${box} y="${y + height - full}" height="${full}"/>${width > 0.006 && html`<rect class="edge" ${box} y="${y}" height="${height}"/>`}${label}</g>`;
  });
}

function shadedTrips(plan: Plan, clock: Clock, lanes: Lanes): Markup[] {
  const busy = new Float64Array(lanes.count * LANE_BINS);
  for (const trip of plan.timetable()) {
    const lane = lanes.laneOf(trip.vehicle);
    const [from, to] = [clock.part(trip.setOut) * LANE_BINS, clock.part(trip.return) * LANE_BINS];
    for (let bin = Math.floor(from); bin < to && bin < LANE_BINS; bin++) {
      busy[lane * LANE_BINS + bin] += (Math.min(to, bin + 1) - Math.max(from, bin)) / lanes.vehiclesEach;
    }
  }
  return Array.from(busy, (share, cell) => {
    const [x, y] = [percent((cell % LANE_BINS) / LANE_BINS), LANES_TOP + Math.floor(cell / LANE_BINS) * lanes.height];
    return html`${share > 0 && html`<rect class="busy" x="${x}" width="1%" y="${y}" height="${lanes.height - 6}" opacity="${(0.15 + 0.85 * Math.min(1, share)).toFixed(2)}"/>`}`;
  });
}

export function timelineChart(plan: Plan, clock: Clock): Markup {
  const lanes = lanesOf(plan);
  const { count, vehiclesEach } = lanes;
  const shaded = plan.timetable().count > MAX_DRAWN_TRIPS || vehiclesEach > 1;
  const bottom = LANES_TOP + count * lanes.height;
  const lengths = queueLengths(plan, clock);
  const most = Math.max(...lengths);

  const ticks = clock.ticks().map(({ time, label }, at) => {
    const part = clock.part(time);
    const anchor = part < 0.04 ? 'start' : part > 0.96 ? 'end' : 'middle';
    return html`<line class="grid" x1="${percent(part)}" x2="${percent(part)}" y1="${QUEUE_TOP}" y2="${bottom}"/>
      <text class="tick${at % (label.length > 7 ? 3 : 2) > 0 && ' wide'}" x="${percent(part)}" y="${bottom + 16}" text-anchor="${anchor}">${label}</text>`;
  });
  const labels = Array.from({ length: count }, (_, lane) => {
    const y = LANES_TOP + lane * lanes.height;
    return html`<rect class="lane" width="100%" y="${y}" height="${lanes.height - 6}"/><text class="tick" x="-8" y="${y + lanes.height / 2 + 1}" text-anchor="end"><title>${vehicleName(plan.fleet, lanes.vehicles[lane * vehiclesEach])}</title>${lanes.vehicles[lane * vehiclesEach]}</text>`;
  });
  const peak = most > 0 ? `At most ${formatCount(most)} waiting at once` : 'Nobody waits';
  const key = shaded
    ? 'the darker, the more of the time it is out'
    : 'each block is a trip, filled as far as its seats are';
  return html`<figure class="timeline">
    <svg width="100%" height="${bottom + AXIS_HEIGHT}" role="img" aria-label="Timeline. ${peak}.">
    ${labels}${ticks}<text class="peak" y="13">${peak}</text>${most > 0 && queue(lengths, most)}
    ${shaded ? shadedTrips(plan, clock, lanes) : drawnTrips(plan, clock, lanes)}</svg>
    <figcaption>Above, the queue at the stop. Below, a lane for ${vehiclesEach > 1 ? `every ${formatCount(vehiclesEach)} vehicles` : 'each vehicle'}: ${key}.
    ${plan.timeline.kind === 'minutes' && 'Times are minutes from the opening time.'}</figcaption></figure>`;
}
