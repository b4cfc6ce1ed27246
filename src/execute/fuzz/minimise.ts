const MOST_TRIES = 300;
const MOST_MS = 10_000;
const FILLER = '0'.charCodeAt(0);

/** Cuts ever smaller pieces out of an input while it still `crashes`, and then makes what it can of the rest readable. */
export async function minimise(
  input: Uint8Array,
  crashes: (bytes: Uint8Array) => Promise<boolean>,
): Promise<Uint8Array> {
  const end = Date.now() + MOST_MS;
  let tries = 0;
  let bytes = input;
  const canTry = (): boolean => tries < MOST_TRIES && Date.now() < end;
  const keeps = async (other: Uint8Array): Promise<boolean> => {
    tries++;
    if (await crashes(other)) bytes = other;
    return bytes === other;
  };
  for (let size = Math.ceil(bytes.length / 2); size > 0; size >>= 1) {
    for (let at = 0; at < bytes.length && canTry();) {
      if (!(await keeps(Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + size)])))) at += size;
    }
  }
  for (let at = 0; at < bytes.length && canTry(); at++) {
    const byte = bytes[at] ?? FILLER;
    if (byte < 0x20 || byte > 0x7e) await keeps(bytes.with(at, FILLER));
  }
  return bytes;
}
