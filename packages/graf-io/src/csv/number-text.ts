/** The longest that any double is written: `-0.0000012345678901234567`. */
export const LONGEST_NUMBER = 25;

const [MINUS, POINT, ZERO] = [45, 46, 48];
/** Each is exact, so dividing by one rounds just as parsing the decimal does. */
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

function putAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  return start + text.length;
}

/** Writes `digits`, which is below 2^31, with `decimals` of them after the point. */
function putDigits(bytes: Uint8Array, start: number, digits: number, decimals: number): number {
  let length = decimals + 1;
  while (digits >= POWERS_OF_TEN[length]) length++;
  const end = start + length + (decimals > 0 ? 1 : 0);
  const point = decimals > 0 ? end - decimals - 1 : -1;
  for (let position = end - 1, rest = digits | 0; position >= start; position--) {
    if (position === point) bytes[position--] = POINT;
    const quotient = (rest / 10) | 0;
    bytes[position] = ZERO + rest - quotient * 10;
    rest = quotient;
  }
  return end;
}

function shortestSingle(value: number): string {
  for (let precision = 1; ; precision++) {
    const rounded = Number(value.toPrecision(precision));
    if (Math.fround(rounded) === value) return String(rounded);
  }
}

/** For a single-precision `size` from 1e-6 to 2^23 that is not whole. Nine digits always identify one. */
function putSingle(bytes: Uint8Array, start: number, size: number): number {
  let decimals = 0;
  while (size * POWERS_OF_TEN[decimals] < 1e5) decimals++;
  let digits = Math.round(size * POWERS_OF_TEN[decimals]);
  while (Math.fround(digits / POWERS_OF_TEN[decimals]) !== size) {
    digits = Math.round(size * POWERS_OF_TEN[++decimals]);
  }
  for (digits |= 0; digits % 10 === 0 && decimals > 0; decimals--) digits = (digits / 10) | 0;
  return putDigits(bytes, start, digits, decimals);
}

/**
 * Writes a number and gives the position after it. A value that single precision holds exactly gets the
 * fewest digits that single precision reads back the same: `0.08`, not `0.07999999821186066`.
 */
export function putNumber(bytes: Uint8Array, start: number, value: number): number {
  if (!Number.isFinite(value) || Math.fround(value) !== value) return putAscii(bytes, start, String(value));
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-6 && size > 0)) return putAscii(bytes, start, shortestSingle(value));
  if (size >= 2 ** 31) return putAscii(bytes, start, String(value));
  const isNegative = value < 0 || Object.is(value, -0);
  if (isNegative) bytes[start] = MINUS;
  const first = isNegative ? start + 1 : start;
  return Number.isInteger(size) ? putDigits(bytes, first, size, 0) : putSingle(bytes, first, size);
}
