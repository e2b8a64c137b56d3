// A lane for each vehicle of a chart, with its trips and its time off.
import { vehicleName } from '../../model/fleet.ts';
import type { Plan } from '../../model/plan.ts';
import { formatCount, pluralize } from '../../model/words.ts';
import { typeOfVehicle } from '../duties.ts';
import type { TimeWords } from '../time-words.ts';
import { html, type Markup, percent } from './markup.ts';
import type { Panel } from './panels.ts';
import { callsShape, pauseShapes, tripShape } from './shapes.ts';

/** Past these, trips become shading and vehicles share lanes. */
const [MAX_DRAWN_TRIPS, MAX_LANES] = [800, 40];
const SHADING_BINS = 100;
/** With more lanes than this, each is thin. */
const MAX_TALL_LANES = 12;

export interface Lane {
  name: string;
  /** Shown under the name, where there is room. */
  detail: string | undefined;
  height: number;
  shapes: Markup[];
}

/** Vehicles that make no trip are shown too, while there is room. A hire has none that is idle throughout. */
function vehiclesIn(plan: Plan, { first, end }: Panel): number[] {
  const shown = new Set(plan.timetable().columns.vehicles.subarray(first, end));
  if (plan.settings.vehicles !== 'auto')
    for (const [type, entry] of plan.fleet.entries())
      for (let nth = 0; nth < plan.inService[type] && shown.size < MAX_TALL_LANES; nth++) shown.add(entry.first + nth);
  return [...shown].sort((a, b) => a - b);
}

function drawnLanes(plan: Plan, words: TimeWords, panel: Panel, vehicles: number[]): Lane[] {
  const height = vehicles.length > MAX_TALL_LANES ? 18 : 38;
  const lanes = vehicles.map((vehicle) => {
    const type = typeOfVehicle(plan, vehicle);
    return {
      name: vehicleName(plan.fleet, vehicle),
      detail: type && height > 30 ? pluralize(type.seats, 'seat') : undefined,
      height,
      shapes: pauseShapes(plan, words, panel, vehicle, height),
    };
  });
  const { columns } = plan.timetable();
  const shapeOf = plan.rides ? callsShape : tripShape;
  for (let trip = panel.first; trip < panel.end; trip++)
    lanes[vehicles.indexOf(columns.vehicles[trip])].shapes.push(shapeOf(plan, words, panel, trip, height));
  return lanes;
}

/** The darker a slice of a lane, the more of that time its vehicles are out. */
function shadedLanes(plan: Plan, { first, end, axis }: Panel, vehicles: number[]): Lane[] {
  const each = Math.ceil(vehicles.length / MAX_LANES);
  const laneOf = new Map(vehicles.map((vehicle, rank) => [vehicle, Math.floor(rank / each)]));
  const busy = Array.from({ length: Math.ceil(vehicles.length / each) }, () => new Float64Array(SHADING_BINS));
  for (let index = first; index < end; index++) {
    const trip = plan.timetable().at(index);
    const [from, to] = [axis.part(trip.setOut) * SHADING_BINS, axis.part(trip.return) * SHADING_BINS];
    const bins = busy[laneOf.get(trip.vehicle) ?? 0];
    for (let bin = Math.floor(from); bin < to; bin++) bins[bin] += (Math.min(to, bin + 1) - Math.max(from, bin)) / each;
  }
  return busy.map((bins, lane) => {
    const [lowest, ...others] = vehicles.slice(lane * each, (lane + 1) * each);
    const shade = (share: number, bin: number): Markup =>
      html`${share > 0 && html`<rect class="busy" x="${percent(bin / SHADING_BINS)}" width="1%" height="18" opacity="${(0.15 + 0.85 * Math.min(1, share)).toFixed(2)}"/>`}`;
    const name =
      others.length > 0
        ? `${formatCount(lowest)}–${formatCount(others[others.length - 1])}`
        : vehicleName(plan.fleet, lowest);
    return { name, detail: undefined, height: 18, shapes: Array.from(bins, shade) };
  });
}

export function lanesOf(plan: Plan, words: TimeWords, panel: Panel): { lanes: Lane[]; isShaded: boolean } {
  const vehicles = vehiclesIn(plan, panel);
  const isShaded = panel.end - panel.first > MAX_DRAWN_TRIPS || vehicles.length > MAX_LANES;
  return { lanes: isShaded ? shadedLanes(plan, panel, vehicles) : drawnLanes(plan, words, panel, vehicles), isShaded };
}
