// Finds the next byte that matters in text, a 32-bit word at a time.

/**
 * Tests four bytes at once, and sets the top bit of any that may matter. The first term finds controls and the quote,
 * which with one bit flipped is the next byte up. The second finds the byte that `pattern` repeats. Between them they
 * find all that is not ASCII. A borrow can set a bit falsely, but only after a true one, so trust only the first.
 */
export const hitsIn = (word: number, pattern: number): number =>
  (((word ^ 0x02020202) - 0x21212121) | ((word ^ pattern) - 0x01010101)) & ~0x7f7f7f7f;

/** Where in its word the first hit is. */
export const firstOf = (hits: number): number => (31 - Math.clz32(hits & -hits)) >> 3;
