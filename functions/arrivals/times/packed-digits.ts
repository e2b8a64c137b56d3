// Reads digits four bytes at a time, as one 32-bit word.
import { ZERO } from '../../model/ascii.ts';

/** An addition carries any byte that is past its limit into its top bit. */
function clockOf(early: number, late: number): number {
  if (((early | (early + 0x7a7f7676) | late | (late + 0x767a7f76)) & ~0x7f7f7f7f) !== 0) return -1;
  const minutes = ((early & 15) * 10 + ((early >> 8) & 15)) * 60 + (early >> 24) * 10 + (late & 15);
  return (minutes * 60 + ((late >> 16) & 15) * 10 + (late >> 24)) * 1000;
}

/** Milliseconds from exactly HH:MM:SS, or -1. Less "00:0" and "0:00", each digit is its value and each colon is 0. */
export const clockAt = (view: DataView, at: number): number =>
  clockOf(view.getInt32(at, true) ^ 0x303a3030, view.getInt32(at + 4, true) ^ 0x30303a30);

/** The same from HH:MM. */
export const shortClockAt = (view: DataView, at: number): number =>
  clockOf(view.getInt32(at, true) ^ 0x303a3030, view.getUint8(at + 4) ^ 0x30);

/** Milliseconds from a point and three digits, or -1. */
export function fractionAt(view: DataView, at: number): number {
  const word = view.getInt32(at, true) ^ 0x3030302e;
  if (((word | (word + 0x7676767f)) & ~0x7f7f7f7f) !== 0) return -1;
  return ((word >> 8) & 15) * 100 + ((word >> 16) & 15) * 10 + (word >> 24);
}

/** The value of exactly four digits, or -1. Neighbours are joined into pairs, and then the pairs. */
export function fourDigitsAt(view: DataView, at: number): number {
  const digits = view.getInt32(at, true) ^ 0x30303030;
  if (((digits | (digits + 0x76767676)) & ~0x7f7f7f7f) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}

export const isDigit = (byte: number): boolean => (byte - ZERO) >>> 0 <= 9;

/** The two digits at `at`, or a number so far below zero that any sum with it fails its range check. */
export function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -1_000_000;
}
