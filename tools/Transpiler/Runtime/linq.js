import { $InvalidOperationException, $outOfRange } from "./errors.js";

// The generators are declared once: one made anew for each query has its own prototype, which is many times slower.
class Sequence {
  constructor(start, source, argument) {
    this.start = start;
    this.source = source;
    this.argument = argument;
  }

  [Symbol.iterator]() {
    return this.start(this.source, this.argument);
  }
}

function* filtered(source, test) {
  for (const item of source) if (test(item)) yield item;
}

function* mapped(source, map) {
  for (const item of source) yield map(item);
}

function* mappedWithIndex(source, map) {
  let index = 0;
  for (const item of source) yield map(item, index++);
}

function* flattened(source, map) {
  for (const item of source) yield* map(item);
}

function* skipped(source, count) {
  let index = 0;
  for (const item of source) if (index++ >= count) yield item;
}

function* taken(source, count) {
  if (count <= 0) return;
  for (const item of source) {
    yield item;
    if (--count === 0) return;
  }
}

function* chunked(source, size) {
  let chunk = [];
  for (const item of source) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

function* distinct(source) {
  const seen = new Set();
  for (const item of source) if (seen.size !== seen.add(item).size) yield item;
}

export const $sequence = (start, source, argument) => new Sequence(start, source, argument);
export const $range = (start, count) => (count >= 0 ? new Array(count).fill(start).map((first, index) => first + index) : $outOfRange(count));
export const $where = (source, test) => $sequence(filtered, source, test);
export const $select = (source, map) => $sequence(mapped, source, map);
export const $selectIndexed = (source, map) => $sequence(mappedWithIndex, source, map);
export const $selectMany = (source, map) => $sequence(flattened, source, map);
export const $skip = (source, count) => $sequence(skipped, source, count);
export const $take = (source, count) => $sequence(taken, source, count);
export const $chunk = (source, size) => (size < 1 ? $outOfRange(size) : $sequence(chunked, source, size));
export const $distinct = (source) => $sequence(distinct, source);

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
    const compareAt = (left, right) => {
      let order = 0;
      for (let level = 0; order === 0 && level < levels.length; level++) {
        order = levels[level].direction * levels[level].compare(keys[level][left], keys[level][right]);
      }
      return order;
    };
    return [...items.keys()].sort(compareAt).map((index) => items[index]).values();
  };
  return { [Symbol.iterator]: start, source, levels };
}

export const $orderBy = (source, keyOf, compare, direction) => ordered(source, [{ keyOf, compare, direction }]);
export const $thenBy = ({ source, levels }, keyOf, compare, direction) => ordered(source, [...levels, { keyOf, compare, direction }]);

export function $any(source, test) {
  for (const item of source) if (test(item)) return true;
  return false;
}

export function $all(source, test) {
  for (const item of source) if (!test(item)) return false;
  return true;
}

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
