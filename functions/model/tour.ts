// What the router decides: where each vehicle calls, and who gets on and off there.

/** Stands in for whoever was to ride a trip that has gone, and is now on the list no more. It has no heads. */
export const OFF_THE_LIST = -1;

/** A party on one ride, or a share of it if it is split. */
export interface Part {
  /** An index into the list's columns, or `OFF_THE_LIST`. */
  index: number;
  heads: number;
  /** How many it brings of each thing that `loads` names. */
  loads: number[];
}

/** A vehicle's visit to a place. Riders get off when it arrives, and board when it leaves. */
export interface TourCall {
  place: number;
  arrival: number;
  departure: number;
  off: Part[];
  on: Part[];
}

/** All that one vehicle does in one span of its hours. It has calls, and no two in a row are at one place. */
export interface Tour {
  /** From 1. */
  vehicle: number;
  /** An index into the groups of `planBy`, or 0. */
  group: number;
  /** It leaves from there just in time for the first call, and drives back after the last. */
  base: number | undefined;
  /** In a revision, one may have nobody to set down or take up: it is on a trip that stands, or is where the vehicle waits. */
  calls: TourCall[];
}
