const trustedDigits = 15;

/** `raw × scale + offset`, without the noise of binary fractions: 234 × 0.1 is 23.4. */
export function scaled(raw: number, scale = 1, offset = 0): number {
  if (scale === 1 && offset === 0) return raw;
  const product = raw * scale;
  // The noise is as large as the larger term makes it, however small the sum is.
  const wholeDigits = Math.floor(Math.log10(Math.max(Math.abs(product), Math.abs(offset)))) + 1;
  const decimals = Math.min(Math.max(trustedDigits - wholeDigits, 0), 100);
  // Adding zero turns -0 into 0.
  return Number((product + offset).toFixed(decimals)) + 0;
}

/** The raw value that gives this reading. */
export function unscaled(value: number, scale = 1, offset = 0): number {
  if (scale === 1 && offset === 0) return value;
  return Number((scaled(value, 1, -offset) / scale).toPrecision(trustedDigits)) + 0;
}
