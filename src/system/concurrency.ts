/** Does `work` for each item, in order, with each of the `hands` busy on one item at a time. */
export async function shareOut<Item, Hand>(
  items: readonly Item[],
  hands: readonly Hand[],
  work: (item: Item, hand: Hand) => Promise<void>,
): Promise<void> {
  const queue = [...items].reverse();
  const results = await Promise.allSettled(
    hands.map(async (hand) => {
      try {
        while (queue.length > 0) await work(queue.pop() as Item, hand);
      } catch (error) {
        queue.length = 0;
        throw error;
      }
    }),
  );
  // Thrown only once every hand is still, so that the caller can clean up safely.
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/** The promise's value; or undefined if it rejects, or takes longer. */
export function within<Value>(timeMs: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), timeMs);
    void promise.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
