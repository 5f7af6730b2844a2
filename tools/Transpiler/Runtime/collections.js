import { $IndexOutOfRangeException, $InvalidOperationException, $KeyNotFoundException, $OverflowException, $outOfRange, $throw } from "./errors.js";
import { $sequence } from "./linq.js";

const inArray = (array, index) => (index >= 0 && index < array.length ? index : $throw(new $IndexOutOfRangeException(`${index} is outside the array.`)));
const inList = (list, index) => (index >= 0 && index < list.length ? index : $outOfRange(index));

export const $newArray = (length, value) => (length >= 0 ? new Array(length).fill(value) : $throw(new $OverflowException("The length is negative.")));
export const $elementAt = (array, index) => array[inArray(array, index)];
export const $setElement = (array, index, value) => (array[inArray(array, index)] = value);
export const $itemAt = (list, index) => list[inList(list, index)];
export const $setItem = (list, index, value) => (list[inList(list, index)] = value);
export const $removeAt = (list, index) => list.splice(inList(list, index), 1);
export const $addRange = (list, items) => [...items].forEach((item) => list.push(item));
export const $addNew = (set, item) => set.size !== set.add(item).size;

export const $lookUp = (map, key) => (map.has(key) ? map.get(key) : $throw(new $KeyNotFoundException(`The key '${key}' was not found.`)));
export const $setEntry = (map, key, value) => (map.set(key, value), value);
export const $keys = (map) => $sequence(() => map.keys());
export const $values = (map) => $sequence(() => map.values());

export function $tryGet(map, key, assign, fallback) {
  assign(map.get(key) ?? fallback);
  return map.has(key);
}

// .NET lets a loop remove from a Dictionary or HashSet, but not add to one, nor resize a List.
export function* $unchanged(collection) {
  for (const item of collection) {
    const { length, size } = collection;
    yield item;
    if (collection.length !== length || collection.size > size) throw new $InvalidOperationException("Collection was modified.");
  }
}
