import { $IndexOutOfRangeException, $badArgument, $given, $nonNegative, $outOfRange } from "./errors.js";
import { $overflow, $throw } from "./errors.js";

export const $inArray = (array, index) =>
  index >= 0 && index < array.length
    ? index
    : $throw(new $IndexOutOfRangeException("Index was outside the bounds of the array."));

const empty = [];
const emptyFromLists = [];

export const $sharedIfEmpty = (array) => (array.length > 0 ? array : empty);
export const $sharedByLists = (array) => (array.length > 0 ? array : emptyFromLists);
export const $newArray = (length, value) => (length >= 0 ? new Array(length).fill(value) : $overflow());
export const $elementAt = (array, index) => array[$inArray(array, index)];
export const $setElement = (array, index, value) => (array[$inArray(array, index)] = value);

export function $subarray(array, start, end) {
  if (start < 0 || end < 0) $outOfRange("value", "Non-negative number required.");
  return start <= end && end <= array.length ? array.slice(start, end) : $outOfRange("length");
}

function tooShort(name, which) {
  const advice = `Check the ${which.toLowerCase()} index, length, and the array's lower bounds.`;
  $badArgument(name, `${which} array was not long enough. ${advice}`);
}

export function $copyArray(source, from, target, to, length) {
  $given(source, "sourceArray");
  $given(target, "destinationArray");
  $nonNegative(length, "length");
  if (from < 0 || to < 0) $outOfRange(from < 0 ? "sourceIndex" : "destinationIndex");
  if (from + length > source.length) tooShort("sourceArray", "Source");
  if (to + length > target.length) tooShort("destinationArray", "Destination");
  source.slice(from, from + length).forEach((item, index) => (target[to + index] = item));
}
