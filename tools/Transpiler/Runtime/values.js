import { $DivideByZeroException, $invalid, $overflow } from "./errors.js";

function checkDivision(dividend, divisor) {
  if (divisor === 0) throw new $DivideByZeroException("Attempted to divide by zero.");
  if (divisor === -1 && dividend === -2147483648) $overflow();
}

export const $divide = (dividend, divisor) => (checkDivision(dividend, divisor), (dividend / divisor) | 0);
export const $remainder = (dividend, divisor) => (checkDivision(dividend, divisor), (dividend % divisor) | 0);
export const $toInt = (value) => Math.max(-2147483648, Math.min(2147483647, value)) | 0;
export const $valueOf = (value) => value ?? $invalid("Nullable object must have a value.");
export const $valueOr = (value, fallback) => value ?? fallback;

// .NET orders null first, then NaN, then the numbers.
const tier = (value) => (value == null ? 0 : Number.isNaN(value) ? 1 : 2);
export const $compareNumbers = (left, right) =>
  Math.sign(tier(left) - tier(right)) || (left < right ? -1 : left > right ? 1 : 0);

export function $with(record, changes) {
  const prototype = Object.getPrototypeOf(record);
  if (prototype === Object.prototype) return { ...record, ...changes };
  return Object.assign(Object.create(prototype), record, changes);
}

export const $unlessNull = (value, convert) => (value == null ? null : convert(value));
