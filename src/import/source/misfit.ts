/** Its message says where the source is not what the tool saw. */
export class Misfit extends Error {}

export const differsAt = (line: number): Misfit => new Misfit(`line ${line} differs`);
