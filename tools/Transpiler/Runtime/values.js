import { $DivideByZeroException, $InvalidOperationException, $OverflowException, $throw } from "./errors.js";

function checkDivision(dividend, divisor) {
  if (divisor === 0) throw new $DivideByZeroException("Attempted to divide by zero.");
  if (divisor === -1 && dividend === -2147483648) throw new $OverflowException("The division overflowed.");
}

export const $divide = (dividend, divisor) => (checkDivision(dividend, divisor), (dividend / divisor) | 0);
export const $remainder = (dividend, divisor) => (checkDivision(dividend, divisor), (dividend % divisor) | 0);
export const $toInt = (value) => Math.max(-2147483648, Math.min(2147483647, value)) | 0;
export const $valueOf = (value) => value ?? $throw(new $InvalidOperationException("Nullable object must have a value."));

export function $roundToEven(value) {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

// .NET orders null first, then NaN, then the numbers.
const tier = (value) => (value == null ? 0 : Number.isNaN(value) ? 1 : 2);
export const $compareNumbers = (left, right) => tier(left) - tier(right) || (left < right ? -1 : left > right ? 1 : 0);

export const $same = (left, right) => left == right || Object.is(left, right);
export const $sameFields = (comparers) => (left, right) =>
  left == null || right == null ? left == right : Object.keys(comparers).every((name) => comparers[name](left[name], right[name]));

export function $with(record, changes) {
  const prototype = Object.getPrototypeOf(record);
  return prototype === Object.prototype ? { ...record, ...changes } : Object.assign(Object.create(prototype), record, changes);
}
