/** How many small storage calls are made at once. The SDK keeps 50 sockets. */
export const CALLS_AT_ONCE = 25;

/** Cuts a stream into slices that are small enough to make one call for each item at once. */
export async function* inSlices<Item>(items: AsyncIterable<Item>): AsyncIterable<Item[]> {
  let slice: Item[] = [];
  for await (const item of items) {
    if (slice.push(item) < CALLS_AT_ONCE) continue;
    yield slice;
    slice = [];
  }
  if (slice.length > 0) yield slice;
}
