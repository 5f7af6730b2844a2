import { $DivideByZeroException, $FormatException, $OverflowException, $throw } from "./errors.js";

const overflow = (message = "Arithmetic operation resulted in an overflow.") => $throw(new $OverflowException(message));
const fitsLong = (value) => BigInt.asIntN(64, value) === value;

export const $checkedInt = (value) => (value > -2147483649 && value < 2147483648 ? value | 0 : overflow());
export const $checkedChar = (value) => (value > -1 && value < 65536 ? value | 0 : overflow());

// A long is a BigInt.
export const $checkedLong = (value) => (fitsLong(value) ? value : overflow());
export const $checkedToLong = (value) =>
  Number.isFinite(value) ? $checkedLong(BigInt(Math.trunc(value))) : overflow();
export const $longToInt = (value) => Number(BigInt.asIntN(32, value));

export function $toLong(value) {
  if (value >= 2 ** 63) return 9223372036854775807n;
  return value <= -(2 ** 63) ? -9223372036854775808n : BigInt(Math.trunc(value) || 0);
}

export const $divideLong = (dividend, divisor) =>
  divisor === 0n
    ? $throw(new $DivideByZeroException("Attempted to divide by zero."))
    : $checkedLong(dividend / divisor);
export const $remainderLong = (dividend, divisor) => dividend - $divideLong(dividend, divisor) * divisor;
export const $shiftLongLeft = (value, count) => BigInt.asIntN(64, value << BigInt(count & 63));
export const $shiftLongRight = (value, count) => value >> BigInt(count & 63);
export const $shiftLongUnsigned = (value, count) => BigInt.asIntN(64, BigInt.asUintN(64, value) >> BigInt(count & 63));

export const $absLong = (value) =>
  fitsLong(-value)
    ? $maxLong(value, -value)
    : overflow("Negating the minimum value of a twos complement number is invalid.");
export const $maxLong = (left, right) => (left > right ? left : right);
export const $minLong = (left, right) => (left < right ? left : right);

function wholeNumberIn(text) {
  const digits = /^[\t-\r ]*([+-]?[0-9]+)[\t-\r ]*\0*$/.exec(text)?.[1];
  return digits == null ? null : BigInt(digits);
}

export function $parseLong(text) {
  const value = wholeNumberIn(text);
  if (value == null) throw new $FormatException(`The input string '${text}' was not in a correct format.`);
  return fitsLong(value) ? value : overflow("Value was either too large or too small for an Int64.");
}

export function $tryParseLong(text, assign) {
  const value = wholeNumberIn(text);
  const fits = value != null && fitsLong(value);
  assign(fits ? value : 0n);
  return fits;
}
