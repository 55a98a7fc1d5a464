import { Refusal } from "../../../../shared/refusal.ts";

/** About 1.2 million digits. Larger integers take seconds to multiply or print. */
const mostIntegerBits = 4_000_000;

/** Refuses ahead of time to compute a number of about this many bits. */
export function checkIntegerSize(bits: number): void {
  if (bits <= mostIntegerBits) return;
  const limit = mostIntegerBits.toLocaleString("en");
  throw new Refusal(
    "LimitExceeded",
    `An integer can have at most ${limit} bits. Use a Float for an estimate.`,
  );
}

/** Both factors are within the limit, so the product is cheap enough to compute before it is refused. */
export function checkedProduct(first: bigint, second: bigint): bigint {
  const product = first * second;
  if (BigInt.asIntN(mostIntegerBits + 1, product) !== product) checkIntegerSize(Number.POSITIVE_INFINITY);
  return product;
}
