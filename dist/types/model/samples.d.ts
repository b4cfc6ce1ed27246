/** The numbers that an operand was seen to be: all of them, in order; or with `isRange` the least and the greatest. */
export interface Sample {
    values: number[];
    isRange: boolean;
}
/** Those of a comparison's two sides. A side that was not always a number has none. */
export type Operands = [left: Sample | null, right: Sample | null];
export declare const joinOperands: (a: Operands, b: Operands) => Operands;
