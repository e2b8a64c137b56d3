// All that an organiser has entered. It is plain data, so that it can be stored, saved to a file and undone.
import {
  type Draft,
  FIRST_CHOICE,
  type Leg,
  type SavedWork,
  SPELLING_SETTINGS,
  type Vehicle,
  without,
} from '../../planning/event/saved-work/work.ts';
import type { AmendedPlan } from '../protocol.ts';

/** Typed or pasted text, or a file. */
export type List = string | File;

export interface Work extends SavedWork {
  list: List;
}

export const NEW_VEHICLE: Vehicle = { name: '', seats: '', count: '1', most: '', cost: '', features: [] };

export const NEW_WORK: Work = {
  list: '',
  vehicles: [{ ...NEW_VEHICLE, seats: '12' }],
  isFleet: false,
  isHiring: false,
  settings: { roundTrip: '25' },
  choice: FIRST_CHOICE,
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

const afresh = ({ settings }: Leg): Leg => ({
  settings: without(settings, SPELLING_SETTINGS),
  choice: FIRST_CHOICE,
  replans: [],
});

export const withList =
  (list: List): Edit =>
  (work) => ({ ...work, ...afresh(work), list, otherLeg: work.otherLeg && afresh(work.otherLeg) });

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
