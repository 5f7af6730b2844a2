// The ThrowIf methods of the argument exceptions, on numbers.
import { $badArgument, $given, $mustBe } from "./errors.js";
import { $doubleText, $trim } from "./text.js";
import { $compareNumbers } from "./values.js";

const isNegative = (value) => value < 0 || Object.is(value, -0);
const demand = (isMet, value, name, rule) => isMet || $mustBe(name, $doubleText(value), rule);

export const $nonBlank = (text, name) =>
  $trim($given(text, name)) ||
  $badArgument(name, "The value cannot be an empty string or composed entirely of whitespace.");

export const $requireNonNegative = (value, name) => demand(!isNegative(value), value, name, "a non-negative value");
export const $requireNonZero = (value, name) => demand(value !== 0, value, name, "a non-zero value");
export const $requirePositive = (value, name) =>
  demand(!isNegative(value) && value !== 0, value, name, "a non-negative and non-zero value");

export const $requireAtLeast = (value, limit, name) =>
  demand($compareNumbers(value, limit) >= 0, value, name, `greater than or equal to '${$doubleText(limit)}'`);
export const $requireAtMost = (value, limit, name) =>
  demand($compareNumbers(value, limit) <= 0, value, name, `less than or equal to '${$doubleText(limit)}'`);
export const $requireAbove = (value, limit, name) =>
  demand($compareNumbers(value, limit) > 0, value, name, `greater than '${$doubleText(limit)}'`);
export const $requireBelow = (value, limit, name) =>
  demand($compareNumbers(value, limit) < 0, value, name, `less than '${$doubleText(limit)}'`);
