import { $changing, $items, $unchanged } from "./enumeration.js";
import { $equal } from "./equality.js";
import { $badArgument, $given, $outOfRange } from "./errors.js";

const inList = (list, index) =>
  index >= 0 && index < list.length
    ? index
    : $outOfRange("index", "Index was out of range. Must be non-negative and less than the size of the collection.");

const counted = (value, name) => (value < 0 ? $outOfRange(name, "Non-negative number required.") : value);

function checkRange(list, index, count) {
  if (counted(index, "index") + counted(count, "count") <= list.length) return;
  const excess = "count is greater than the number of elements from index to the end of the source collection";
  $badArgument(null, `Offset and length were out of bounds for the array or ${excess}.`);
}

export const $newList = (capacity) => (counted(capacity, "capacity"), []);
export const $itemAt = (list, index) => list[inList(list, index)];
export const $setItem = (list, index, value) => (inList(list, index), ($changing(list)[index] = value));
export const $removeAt = (list, index) => (inList(list, index), $changing(list).splice(index, 1));
export const $clearList = (list) => ($changing(list).length = 0);
export const $reverseList = (list) => $changing(list).reverse();
export const $getRange = (list, index, count) => (checkRange(list, index, count), list.slice(index, index + count));
export const $sublist = (list, start, end) => $getRange(list, start, end - start);

export function $removeRange(list, index, count) {
  checkRange(list, index, count);
  if (count > 0) $changing(list).splice(index, count);
}

// A query is read as its items are added, and so sees them. A collection is copied first.
export function $addRange(list, items) {
  const source = $items(items, "collection");
  for (const item of source === list ? [...list] : source) list.push(item);
}

export function $insert(list, index, item) {
  if (index < 0 || index > list.length) $outOfRange("index", "Index must be within the bounds of the List.");
  list.splice(index, 0, item);
}

export function $insertRange(list, index, items) {
  const source = $items(items, "collection");
  if (index < 0 || index > list.length) {
    const rule = "Must be non-negative and less than or equal to the size of the collection.";
    $outOfRange("index", `Index was out of range. ${rule}`);
  }
  for (const item of source === list ? [...list] : source) list.splice(index++, 0, item);
}

export const $indexOfItem = (list, wanted, shape) => list.findIndex((item) => $equal(item, wanted, shape));
export const $lastIndexOfItem = (list, wanted, shape) => list.findLastIndex((item) => $equal(item, wanted, shape));

export function $remove(list, item, shape) {
  const index = $indexOfItem(list, item, shape);
  if (index >= 0) $removeAt(list, index);
  return index >= 0;
}

export function $removeAll(list, test) {
  $given(test, "match");
  let kept = 0;
  for (const item of list) if (!test(item)) list[kept++] = item;
  const removed = list.length - kept;
  if (removed > 0) $changing(list).length = kept;
  return removed;
}

// JavaScript's methods would pass the index too, which a function with an optional parameter would take.
export const $findIndex = (list, test) => ($given(test, "match"), list.findIndex((item) => test(item)));
export const $findLastIndex = (list, test) => ($given(test, "match"), list.findLastIndex((item) => test(item)));
export const $findAll = (list, test) => ($given(test, "match"), list.filter((item) => test(item)));
export const $trueForAll = (list, test) => ($given(test, "match"), list.every((item) => test(item)));
export const $convertAll = (list, convert) => ($given(convert, "converter"), list.map((item) => convert(item)));
export const $find = (list, test, fallback) => list[$findIndex(list, test)] ?? fallback;
export const $findLast = (list, test, fallback) => list[$findLastIndex(list, test)] ?? fallback;

export function $forEach(list, action) {
  $given(action, "action");
  for (const item of $unchanged(list)) action(item);
}

export function $binarySearch(list, wanted, compare) {
  let [low, high] = [0, list.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const order = compare(list[middle], wanted);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
