// Deferred queries that filter, project and cut. Each enumeration starts afresh.
import { $items, $unchanged } from "./enumeration.js";
import { $given, $outOfRange } from "./errors.js";

// The generators are declared once: one made anew for each query has its own prototype, which is many times slower.
class Sequence {
  constructor(start, source, argument) {
    this._start = start;
    this._source = source;
    this._argument = argument;
  }

  [Symbol.iterator]() {
    return this._start(this._source, this._argument);
  }
}

export const $sequence = (start, source, argument) => new Sequence(start, source, argument);
export const $query = (start, source, argument, name) => $sequence(start, $items(source), $given(argument, name));

export function* $filtered(source, test) {
  for (const item of $unchanged(source)) if (test(item)) yield item;
}

export function* $mapped(source, map) {
  for (const item of $unchanged(source)) yield map(item);
}

function* mappedWithIndex(source, map) {
  let index = 0;
  for (const item of $unchanged(source)) yield map(item, index++);
}

function* filteredWithIndex(source, test) {
  let index = 0;
  for (const item of $unchanged(source)) if (test(item, index++)) yield item;
}

function* flattened(source, map) {
  for (const item of $unchanged(source)) yield* $unchanged(map(item));
}

function* counted(first, count) {
  for (let index = 0; index < count; index++) yield first + index;
}

export const $where = (source, test) => $query($filtered, source, test, "predicate");
export const $whereIndexed = (source, test) => $query(filteredWithIndex, source, test, "predicate");
export const $select = (source, map) => $query($mapped, source, map, "selector");
export const $selectIndexed = (source, map) => $query(mappedWithIndex, source, map, "selector");
export const $selectMany = (source, map) => $query(flattened, source, map, "selector");
export const $concat = (first, second) => $selectMany([$given(first, "first"), $given(second, "second")], (all) => all);
export const $append = (source, item) => $concat($items(source), [item]);
export const $prepend = (source, item) => $concat([item], $items(source));

export const $selectPairs = (source, map, combine) =>
  $selectMany(source, (outer) => $select(map(outer), (inner) => combine(outer, inner)));

export const $range = (first, count) =>
  count < 0 || first + count > 2 ** 31 ? $outOfRange("count") : $sequence(counted, first, count);

export const $repeat = (item, count) => $select($range(0, count), () => item);

// A list is read by index here, as on .NET, so changing it meanwhile is no error.
function* skipped(source, count) {
  for (const item of source) if (count-- <= 0) yield item;
}

function* taken(source, count) {
  if (count <= 0) return;
  for (const item of source) {
    yield item;
    if (--count === 0) return;
  }
}

// .NET cuts before it projects, so that skipped items are not projected, unless it has to pull them through anyway.
export const $canSeek = (source) =>
  source._start === $mapped
    ? $canSeek(source._source)
    : Array.isArray(source) || [counted, skipped, taken].includes(source._start) || !!source._levels;

const cut = (start, source, count) =>
  source?._start === $mapped && $canSeek(source)
    ? $select(cut(start, source._source, count), source._argument)
    : $query(start, source, count);

export function $skip(source, count) {
  if (count <= 0 && source?._argument) return source;
  const skipsAll = source?._start === taken && count >= source._argument;
  return skipsAll ? cut(taken, source, 0) : cut(skipped, source, count);
}
export const $take = (source, count) => cut(taken, source, count);
