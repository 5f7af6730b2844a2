import { $ArithmeticException, $badArgument, $outOfRange, $overflow, $throw } from "./errors.js";
import { $doubleText } from "./text.js";

export function $roundToEven(value) {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

const roundAwayFromZero = (value) => (value < 0 ? -Math.round(-value) : Math.round(value));

export function $round(value, digits, mode = 0) {
  if (digits < 0 || digits > 15) $outOfRange("digits", "Rounding digits must be between 0 and 15, inclusive.");
  // In the order of MidpointRounding's values.
  const round = [$roundToEven, roundAwayFromZero, Math.trunc, Math.floor, Math.ceil][mode];
  const scale = Number(`1e${digits}`);
  return Math.abs(value) < 1e16 ? round(value * scale) / scale : value;
}

export const $absInt = (value) =>
  value === -2147483648
    ? $overflow("Negating the minimum value of a twos complement number is invalid.")
    : Math.abs(value);

export const $sign = (value) =>
  Number.isNaN(value)
    ? $throw(new $ArithmeticException("Function does not accept floating point Not-a-Number values."))
    : Math.sign(value) | 0;

export function $clamp(value, min, max) {
  if (min > max) $badArgument(null, `'${$doubleText(min)}' cannot be greater than ${$doubleText(max)}.`);
  return value < min ? min : value > max ? max : value;
}

// JavaScript answers NaN where .NET answers 1.
export const $pow = (base, exponent) =>
  base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;

export function $logInBase(value, base) {
  const isUndefined = base === 1 || (value !== 1 && (base === 0 || base === Infinity));
  return isUndefined ? NaN : Math.log(value) / Math.log(base);
}

export const $exactInt = (value, message) => (value === (value | 0) ? value | 0 : $overflow(message));
