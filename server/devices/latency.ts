/** In milliseconds, to a tenth, since this moment of `performance.now()`. */
export const latencySince = (start: number): number => Math.round((performance.now() - start) * 10) / 10;
