import { $InvalidOperationException, $outOfRange } from "./errors.js";

export const $sequence = (start) => ({ [Symbol.iterator]: start });

export const $range = (start, count) => (count >= 0 ? Array.from({ length: count }, (_, index) => start + index) : $outOfRange(count));

export const $where = (source, test) =>
  $sequence(function* () {
    for (const item of source) if (test(item)) yield item;
  });

export const $selectIndexed = (source, map) =>
  $sequence(function* () {
    let index = 0;
    for (const item of source) yield map(item, index++);
  });

export const $select = (source, map) => $selectIndexed(source, (item) => map(item));

export const $selectMany = (source, map) =>
  $sequence(function* () {
    for (const item of source) yield* map(item);
  });

export const $skip = (source, count) =>
  $sequence(function* () {
    let index = 0;
    for (const item of source) if (index++ >= count) yield item;
  });

export const $take = (source, count) =>
  $sequence(function* () {
    let left = count;
    if (left <= 0) return;
    for (const item of source) {
      yield item;
      if (--left === 0) return;
    }
  });

export const $chunk = (source, size) =>
  size < 1
    ? $outOfRange(size)
    : $sequence(function* () {
        let chunk = [];
        for (const item of source) {
          if (chunk.push(item) < size) continue;
          yield chunk;
          chunk = [];
        }
        if (chunk.length > 0) yield chunk;
      });

export const $distinct = (source) =>
  $sequence(() => {
    const seen = new Set();
    return $where(source, (item) => seen.size !== seen.add(item).size)[Symbol.iterator]();
  });

export const $groupBy = (source, keyOf) =>
  $sequence(() => {
    const groups = new Map();
    for (const item of source) {
      const key = keyOf(item) ?? null;
      if (!groups.has(key)) groups.set(key, Object.assign([], { key }));
      groups.get(key).push(item);
    }
    return groups.values();
  });

function ordered(source, levels) {
  const start = () => {
    const items = [...source];
    const keys = levels.map(({ keyOf }) => items.map((item) => keyOf(item)));
    const compareAt = (left, right) =>
      levels.reduce((order, { compare, direction }, level) => order || direction * compare(keys[level][left], keys[level][right]), 0);
    return [...items.keys()].sort(compareAt).map((index) => items[index]).values();
  };
  return { ...$sequence(start), source, levels };
}

export const $orderBy = (source, keyOf, compare, direction) => ordered(source, [{ keyOf, compare, direction }]);
export const $thenBy = ({ source, levels }, keyOf, compare, direction) => ordered(source, [...levels, { keyOf, compare, direction }]);

export function $any(source, test) {
  for (const item of source) if (test(item)) return true;
  return false;
}

export const $all = (source, test) => !$any(source, (item) => !test(item));

export function $first(source) {
  for (const item of source) return item;
  throw new $InvalidOperationException("Sequence contains no elements");
}

export function $firstOr(source, fallback) {
  for (const item of source) return item;
  return fallback;
}

export function $aggregate(source, seed, combine) {
  let result = seed;
  for (const item of source) result = combine(result, item);
  return result;
}
