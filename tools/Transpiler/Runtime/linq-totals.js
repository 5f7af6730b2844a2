// Queries that fold a sequence into one value. Sums, averages and extremes pass over nulls.
import { $items } from "./enumeration.js";
import { $given } from "./errors.js";
import { $checkedLong } from "./integers.js";
import { $noElements } from "./linq-elements.js";
import { $exactInt } from "./math.js";

export function $aggregate(source, seed, combine) {
  source = $items(source);
  $given(combine, "func");
  for (const item of source) seed = combine(seed, item);
  return seed;
}

export function $reduce(source, combine) {
  const found = $aggregate(source, null, combine && ((box, item) => [box ? combine(box[0], item) : item]));
  return (found ?? $noElements())[0];
}

export const $count = (source) =>
  Array.isArray(source) ? source.length : $aggregate(source, 0, (count) => count + 1);
export const $sum = (source) => $aggregate(source, 0, (sum, item) => sum + (item ?? 0));
export const $sumInts = (source) => $aggregate(source, 0, (sum, item) => $exactInt(sum + (item ?? 0)));
export const $sumLongs = (source) => $aggregate(source, 0n, (sum, item) => $checkedLong(sum + item));

export function $average(source, mayBeNull) {
  const numbers = [...$items(source)].filter((item) => item != null);
  if (numbers.length === 0) return mayBeNull ? null : $noElements();
  return Number(numbers.reduce((sum, item) => sum + item)) / numbers.length;
}

// The first item whose key is the greatest, or with a direction of -1 the least.
export function $extremeBy(source, keyOf, compare, direction, mayBeNull) {
  let best;
  let bestKey;
  source = $items(source);
  $given(keyOf, "keySelector");
  for (const item of source) {
    const key = keyOf(item);
    const isBetter = key != null && (bestKey == null || direction * compare(key, bestKey) > 0);
    if (isBetter || !best) [best, bestKey] = [[item], key];
  }
  return best ? best[0] : mayBeNull ? null : $noElements();
}

export const $extreme = (source, compare, direction, mayBeNull) =>
  $extremeBy(source, (item) => item, compare, direction, mayBeNull);
