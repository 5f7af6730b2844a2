// List.Sort and Array.Sort are not stable. This is the same introsort as .NET's, so that equal items end up
// in the same places.
import { $changing } from "./enumeration.js";
import { $InvalidOperationException, $given } from "./errors.js";

function swap(items, first, second) {
  [items[first], items[second]] = [items[second], items[first]];
}

function order(items, first, second, compare) {
  if (compare(items[first], items[second]) > 0) swap(items, first, second);
}

function insertionSort(items, low, high, compare) {
  for (let next = low + 1; next <= high; next++) {
    const item = items[next];
    let place = next;
    for (; place > low && compare(item, items[place - 1]) < 0; place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

function heapSort(items, low, high, compare) {
  const at = (node) => low + node - 1;
  const sink = (node, size) => {
    const item = items[at(node)];
    for (let child = node * 2; child <= size; node = child, child *= 2) {
      if (child < size && compare(items[at(child)], items[at(child + 1)]) < 0) child++;
      if (compare(item, items[at(child)]) >= 0) break;
      items[at(node)] = items[at(child)];
    }
    items[at(node)] = item;
  };
  const count = high - low + 1;
  for (let node = count >> 1; node >= 1; node--) sink(node, count);
  for (let size = count; size > 1; size--) {
    swap(items, low, at(size));
    sink(1, size - 1);
  }
}

function orderThree(items, low, middle, high, compare) {
  order(items, low, middle, compare);
  order(items, low, high, compare);
  order(items, middle, high, compare);
}

function partition(items, low, high, compare) {
  const middle = (low + high) >> 1;
  orderThree(items, low, middle, high, compare);
  const pivot = items[middle];
  swap(items, middle, high - 1);
  let [left, right] = [low, high - 1];
  while (left < right) {
    while (left < high && compare(items[++left], pivot) < 0);
    while (right > low && compare(pivot, items[--right]) < 0);
    if (left < right) swap(items, left, right);
  }
  swap(items, left, high - 1);
  return left;
}

function introsort(items, low, high, depth, compare) {
  while (high > low) {
    const count = high - low + 1;
    if (count === 2) return order(items, low, high, compare);
    if (count === 3) return orderThree(items, low, low + 1, high, compare);
    if (count <= 16) return insertionSort(items, low, high, compare);
    if (depth-- === 0) return heapSort(items, low, high, compare);
    const pivot = partition(items, low, high, compare);
    introsort(items, pivot + 1, high, depth, compare);
    high = pivot - 1;
  }
}

export function $sortArray(items, compare) {
  $given(items, "array");
  $given(compare, "comparison");
  try {
    introsort(items, 0, items.length - 1, 2 * (32 - Math.clz32(items.length)), compare);
  } catch (cause) {
    throw new $InvalidOperationException("Failed to compare two elements in the array.", { cause });
  }
}

export const $sortList = (list, compare) => $sortArray($changing(list), compare);

export const $compareTuples = (comparers) => (left, right) =>
  left && right
    ? comparers.reduce((order, compare, index) => order || compare(left[index], right[index]), 0)
    : !!left - !!right;

export const $nullsFirst = (compare) => (left, right) =>
  left == null || right == null ? (left != null) - (right != null) : compare(left, right);

export const $through = (comparer) => (left, right) => comparer.compare(left, right);
