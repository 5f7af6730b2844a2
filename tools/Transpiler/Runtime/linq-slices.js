// Deferred queries that depend on where an item stands.
import { $items, $unchanged } from "./enumeration.js";
import { $given, $outOfRange } from "./errors.js";
import { $query, $sequence } from "./linq.js";

function* takenWhile(source, test) {
  for (const item of $unchanged(source)) {
    if (!test(item)) return;
    yield item;
  }
}

function* skippedWhile(source, test) {
  let isSkipping = true;
  for (const item of $unchanged(source)) if (!(isSkipping &&= test(item))) yield item;
}

function* takenLast(source, count) {
  if (count > 0) yield* [...source].slice(-count);
}

function* skippedLast(source, count) {
  const held = [];
  for (const item of $unchanged(source)) if (held.push(item) > count) yield held.shift();
}

function* chunked(source, size) {
  let chunk = [];
  for (const item of $unchanged(source)) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

function* orElse(source, [fallback]) {
  let isEmpty = true;
  for (const item of $unchanged(source)) {
    isEmpty = false;
    yield item;
  }
  if (isEmpty) yield fallback;
}

function* zipped([first, second], combine) {
  const others = $unchanged(second)[Symbol.iterator]();
  try {
    for (const item of $unchanged(first)) {
      const other = others.next();
      if (other.done) return;
      yield combine(item, other.value);
    }
  } finally {
    others.return?.();
  }
}

const reversed = (source) => [...source].reverse().values();

export const $takeWhile = (source, test) => $query(takenWhile, source, test, "predicate");
export const $skipWhile = (source, test) => $query(skippedWhile, source, test, "predicate");
export const $takeLast = (source, count) => $query(takenLast, source, count);
export const $skipLast = (source, count) => $query(skippedLast, source, count);
export const $chunk = (source, size) => $query(chunked, $items(source), size < 1 ? $outOfRange("size") : size);
export const $defaultIfEmpty = (source, fallback) => $query(orElse, source, [fallback]);
export const $reverse = (source) => $sequence(reversed, $items(source));

export const $zip = (first, second, combine = (left, right) => [left, right]) =>
  $sequence(zipped, [$given(first, "first"), $given(second, "second")], $given(combine, "resultSelector"));
