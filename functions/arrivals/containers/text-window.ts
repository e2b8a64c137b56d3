import { PADDING } from '../../model/row.ts';
import type { Stream } from './stream.ts';
import { BUFFER_BYTES } from './table.ts';

/** The part of a text that is being cut into rows. It is full before it is cut, so how the bytes came makes no difference. */
export class TextWindow {
  /** A zero follows the text, and stops every search that JSON's own rules would. */
  bytes = new Uint8Array(0);
  /** The reader moves this past what it has used. The rest begins the next window. */
  start = 0;
  end = 0;
  isLast = false;

  /** Yields each time that the window has moved on. */
  async *over(text: Stream): AsyncIterable<void> {
    const step = Math.min(text.head.length + 1, BUFFER_BYTES);
    let room = this.#advance(step);
    for await (const chunk of text.open()) {
      for (let at = 0; at < chunk.length; ) {
        if (room === 0) {
          yield;
          room = this.#advance(step);
        }
        const piece = chunk.subarray(at, at + room);
        this.bytes.set(piece, this.end);
        this.end += piece.length;
        this.bytes[this.end] = 0;
        at += piece.length;
        room -= piece.length;
      }
    }
    this.isLast = true;
    yield;
  }

  /** Moves what is unused to the front, and returns the room that it has made after that. */
  #advance(room: number): number {
    const rest = this.bytes.subarray(this.start, this.end);
    if (rest.length + room + PADDING > this.bytes.length) this.bytes = new Uint8Array(2 * rest.length + room + PADDING);
    this.bytes.set(rest);
    this.start = 0;
    this.end = rest.length;
    return room;
  }
}
