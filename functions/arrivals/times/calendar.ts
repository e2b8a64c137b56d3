import { DAY, SECOND } from '../../model/units.ts';
import { nearest } from './numbers.ts';

const FIRST_YEAR = 1800;
const YEARS = 1200;

/** Days from 1970 to the first of each month, filled in as months are met. Zero means not yet. */
const monthStarts = new Int32Array(YEARS * 12 + 1);

function monthStart(index: number): number {
  if (monthStarts[index] === 0) monthStarts[index] = Date.UTC(FIRST_YEAR, index, 1) / DAY;
  return monthStarts[index];
}

/** Stands for a date that does not exist. An integer, unlike NaN, keeps the arithmetic on the fast path. */
export const NO_DAY = -1_000_000;

/** Days from 1970, or NO_DAY. */
export function dayNumber(year: number, month: number, day: number): number {
  if (year < FIRST_YEAR || year >= FIRST_YEAR + YEARS || month < 1 || month > 12 || day < 1) return NO_DAY;
  const index = (year - FIRST_YEAR) * 12 + month - 1;
  const number = monthStart(index) + day - 1;
  return day <= 28 || number < monthStart(index + 1) ? number : NO_DAY;
}

/** Dates without a year are read into this one, which has every day. */
export const LEAP_YEAR = 2000;
export const LEAP_DAY = Date.UTC(LEAP_YEAR, 1, 29) / DAY;

/** Two-digit years pivot as POSIX has them. */
export const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 69 ? 2000 : 1900);

/** Days from a spreadsheet's day 0 to 1970. */
export const SERIAL_OF_1970 = 25_569;
/** A serial below this is a time of day, perhaps past 24:00, and not a date in 1900. */
export const FIRST_SERIAL_DATE = 366;
/** The last day of 9999. */
export const LAST_SERIAL = 2_958_465;

const [CENTURY_START, CENTURY_END] = [Date.UTC(2000, 0), Date.UTC(2100, 0)];

/** A bare number is taken for an epoch or a serial date only if that puts it in this century. */
export const isThisCentury = (time: number): boolean => time >= CENTURY_START && time < CENTURY_END;

/** The instant that a number of seconds or milliseconds from 1970 stands for, or NaN if neither is in this century. */
export const epochOf = (value: number): number =>
  isThisCentury(value * SECOND) ? nearest(value * SECOND) : isThisCentury(value) ? nearest(value) : Number.NaN;
