// Queries that test a sequence or pick one item. A search answers with a box: [item], or [] for none.
import { $items } from "./enumeration.js";
import { $equal, $identity } from "./equality.js";
import { $given, $invalid, $outOfRange } from "./errors.js";
import { $canSeek, $filtered, $mapped, $where } from "./linq.js";
import { $itemAt } from "./lists.js";
import { $has } from "./tables.js";

export const $noElements = () => $invalid("Sequence contains no elements");
const noMatch = () => $invalid("Sequence contains no matching element");

export function $any(source, test) {
  source = $items(source);
  $given(test, "predicate");
  for (const item of source) if (test(item)) return true;
  return false;
}

export const $all = (source, test) => !$any(source, test && ((item) => !test(item)));

// A set, or the keys of a dictionary, answers with its own comparer.
export function $contains(source, wanted, shape) {
  const table = source?._keysOf ?? (source?._values === null && source);
  return table ? $has(table, wanted) : $any(source, (item) => $equal(item, wanted, shape));
}

export const $containsBy = (source, wanted, identify) =>
  $any(source, (item) => $equal($identity(item, identify), $identity(wanted, identify)));

export function $sequenceEqual(first, second, identify) {
  const [left, right] = [$items(first, "first"), $items(second, "second")];
  const others = right[Symbol.iterator]();
  try {
    for (const item of left) {
      const other = others.next();
      if (other.done || !$equal($identity(item, identify), $identity(other.value, identify))) return false;
    }
    return others.next().done;
  } finally {
    others.return?.();
  }
}

// As on .NET, only the item that is found is projected.
const seek = (source, find) =>
  source._start === $mapped ? seek(source._source, find).map((item) => source._argument(item)) : find(source);

function findFirst(source) {
  for (const item of $items(source)) return [item];
  return [];
}

function findLast(source) {
  if (Array.isArray(source)) return source.slice(-1);
  const isFilteredList = source._start === $filtered && Array.isArray(source._source);
  return isFilteredList ? findFirst($where(source._source.toReversed(), source._argument)) : [...source].slice(-1);
}

function findAt(source, index) {
  if (index >= 0) for (const item of source) if (index-- === 0) return [item];
  return [];
}

function findOnly(source, excess) {
  const found = [];
  for (const item of $items(source)) if (found.push(item) > 1) $invalid(`Sequence contains more than one ${excess}`);
  return found;
}

const or = (found, fallback) => (found.length > 0 ? found[0] : fallback);
const orFail = (found, fail) => (found.length > 0 ? found[0] : fail());

export const $hasAny = (source) =>
  source?._start === $mapped && $canSeek(source) ? $hasAny(source._source) : findFirst(source).length > 0;

export const $first = (source) => orFail(findFirst(source), $noElements);
export const $firstMatch = (source, test) => orFail(findFirst($where(source, test)), noMatch);
export const $firstOr = (source, fallback) => or(findFirst(source), fallback);
export const $last = (source) => orFail(seek($items(source), findLast), $noElements);
export const $lastMatch = (source, test) => orFail(findLast($where(source, test)), noMatch);
export const $lastOr = (source, fallback) => or(seek($items(source), findLast), fallback);
export const $single = (source) => orFail(findOnly(source, "element"), $noElements);
export const $singleMatch = (source, test) => orFail(findOnly($where(source, test), "matching element"), noMatch);
export const $singleOr = (source, fallback) => or(findOnly(source, "element"), fallback);
export const $singleMatchOr = (source, test, fallback) =>
  or(findOnly($where(source, test), "matching element"), fallback);

const seekAt = (source, index) => seek($items(source), (items) => findAt(items, index));

export const $nth = (source, index) =>
  Array.isArray(source) ? $itemAt(source, index) : orFail(seekAt(source, index), () => $outOfRange("index"));
export const $nthOr = (source, index, fallback) => or(seekAt(source, index), fallback);
