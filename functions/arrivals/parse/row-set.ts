/** Numbers of rows, at a bit each, since a filter may leave out millions. */
export class RowSet {
  size = 0;
  #bits = new Uint8Array(64);

  add(number: number): void {
    if (this.has(number)) return;
    if (number >>> 3 >= this.#bits.length) {
      const bits = new Uint8Array(number >>> 2);
      bits.set(this.#bits);
      this.#bits = bits;
    }
    this.#bits[number >>> 3] |= 1 << (number & 7);
    this.size++;
  }

  has(number: number): boolean {
    return (this.#bits[number >>> 3] & (1 << (number & 7))) !== 0;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let number = 0; number < 8 * this.#bits.length; number++) if (this.has(number)) yield number;
  }
}
