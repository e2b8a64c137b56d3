// All that an organiser has entered. It is plain data, so that it can be stored, saved to a file and undone.
import type { Objective } from '../../model/schedule.ts';
import type { Settings } from '../../model/settings.ts';
import type { AmendedPlan } from '../protocol.ts';

/** Typed or pasted text, or a file. */
export type List = string | File;

/** One kind of vehicle, as typed. */
export interface Vehicle {
  name: string;
  seats: string;
  count: string;
  /** For a hire: how many are on offer, and the price of one. */
  most: string;
  cost: string;
  features: string[];
  /** Undefined for one that always works. */
  hours?: { from: string; until: string; breaks: { from: string; until: string }[] };
}

/** Settings as typed, so an empty one is not set. Those that are missing here follow from the rest of the work. */
export type Draft = Omit<Settings, 'capacity' | 'vehicles' | 'fleet' | 'objective' | 'now'>;

/** A plan is chosen by its aim, or as a point of the chart. */
export interface Choice {
  objective: Objective;
  longestWait?: number;
}

export interface Replan extends AmendedPlan {
  /** Whether the vehicles were still to be found until then. */
  endedHire: boolean;
}

/** What differs between the way there and the way back. */
export interface Leg {
  settings: Draft;
  choice: Choice;
  /** The changes on the day, oldest first. The last is the input of the plan. */
  replans: Replan[];
}

export interface Work extends Leg {
  list: List;
  vehicles: Vehicle[];
  /** Whether vehicles are entered kind by kind, with names and hours. */
  isFleet: boolean;
  /** Whether the number of vehicles is to be found. */
  isHiring: boolean;
  /** The direction that is not shown. */
  otherLeg?: Leg;
}

export const NEW_VEHICLE: Vehicle = { name: '', seats: '', count: '1', most: '', cost: '', features: [] };

export const NEW_WORK: Work = {
  list: '',
  vehicles: [{ ...NEW_VEHICLE, seats: '12' }],
  isFleet: false,
  isHiring: false,
  settings: { roundTrip: '25' },
  choice: { objective: 'fair' },
  replans: [],
};

export type Edit = (work: Work) => Work;

/** An edit that is offered as a button. */
export interface OfferedEdit {
  label: string;
  edit: Edit;
}

export const hasList = ({ list }: Work): boolean => typeof list !== 'string' || list.trim() !== '';

export const withSettings =
  (settings: Draft): Edit =>
  (work) => ({ ...work, settings: { ...work.settings, ...settings } });

export const withVehicle =
  (index: number, change: Partial<Vehicle>): Edit =>
  (work) => ({ ...work, vehicles: work.vehicles.with(index, { ...work.vehicles[index], ...change }) });

export const only = (settings: Settings, names: readonly (keyof Settings)[]): Settings =>
  Object.fromEntries(names.map((name) => [name, settings[name]]));

export const without = (settings: Settings, names: readonly (keyof Settings)[]): Settings => ({
  ...settings,
  ...only({}, names),
});

/** How one file spells things. The columns' roles are not among these, since a revised list has the same columns. */
export const SPELLING_SETTINGS = [
  'timeFormat',
  'decimalMark',
  'encoding',
  'sheet',
  'fillDown',
  'skipBadRows',
  'skipMarkedRows',
] as const;

const afresh = ({ settings }: Leg): Leg => ({
  settings: without(settings, SPELLING_SETTINGS),
  choice: NEW_WORK.choice,
  replans: [],
});

export const withList =
  (list: List): Edit =>
  (work) => ({ ...work, ...afresh(work), list, otherLeg: work.otherLeg && afresh(work.otherLeg) });

/** The way back starts with the same stops and kept columns as the way there, and with none of its times. */
const LEG_TIMES = ['timeColumn', 'dateColumn', 'sheet', 'leeway', 'start', 'finishBy'] as const;
const LEG_SETTINGS = [...LEG_TIMES, 'stopColumn', 'keepColumns'] as const;

export const withOtherDirection: Edit = ({ settings, choice, replans, otherLeg, ...work }) => ({
  ...work,
  settings: {
    ...(otherLeg ? { ...settings, ...only(otherLeg.settings, LEG_SETTINGS) } : without(settings, LEG_TIMES)),
    direction: settings.direction === 'drop-off' ? otherLeg?.settings.direction : 'drop-off',
  },
  choice: otherLeg?.choice ?? NEW_WORK.choice,
  replans: otherLeg?.replans ?? [],
  otherLeg: { settings, choice, replans },
});

/** On the day the vehicles are settled, so a hire ends with the `hired` counts. */
export const withReplan =
  (amended: AmendedPlan, hired: number[] | undefined): Edit =>
  (work) => ({
    ...work,
    isHiring: work.isHiring && !hired,
    vehicles: work.vehicles.map((vehicle, at) => (hired ? { ...vehicle, count: String(hired[at]) } : vehicle)),
    replans: [...work.replans, { ...amended, endedHire: hired !== undefined }],
  });

/** Keeps only the first `count` replans. */
export const withReplansUpTo =
  (count: number): Edit =>
  (work) => ({
    ...work,
    isHiring: work.isHiring || work.replans.slice(count).some(({ endedHire }) => endedHire),
    replans: work.replans.slice(0, count),
  });
