import { $items } from "./enumeration.js";
import { $KeyNotFoundException, $badArgument, $given, $outOfRange, $throw } from "./errors.js";
import { $Table, $claimSlot, $has, $removeKey, $slotOf, $walk } from "./tables.js";

export const $dictionary = (identify) => new $Table([], identify);
export const $withCapacity = (capacity, table) => (capacity < 0 ? $outOfRange("capacity") : table);
export const $setEntry = (table, key, value) => (table._values[$claimSlot(table, key)] = value);

// `show` writes a key as .NET would, for the message.
export function $lookUp(table, key, show = String) {
  const slot = $slotOf(table, key);
  if (slot >= 0) return table._values[slot];
  $throw(new $KeyNotFoundException(`The given key '${show(key)}' was not present in the dictionary.`));
}

export function $valueOrDefault(table, key, fallback) {
  const slot = $slotOf($given(table, "dictionary"), key);
  return slot >= 0 ? table._values[slot] : fallback;
}

export function $tryGet(table, key, assign, fallback) {
  const slot = $slotOf(table, key);
  assign(slot >= 0 ? table._values[slot] : fallback);
  return slot >= 0;
}

export const $takeEntry = (table, key, assign, fallback) =>
  $tryGet(table, key, assign, fallback) && $removeKey(table, key);

export const $tryAdd = (table, key, value) => !$has(table, key) && ($setEntry(table, key, value), true);

export const $addEntry = (table, key, value, show = String) =>
  $tryAdd(table, key, value) ||
  $badArgument(null, `An item with the same key has already been added. Key: ${show(key)}`);

export function $toDictionary(source, keyOf, valueOf, table, show) {
  const items = $items(source);
  $given(keyOf, "keySelector");
  $given(valueOf, "elementSelector");
  for (const item of items) $addEntry(table, keyOf(item), valueOf(item), show);
  return table;
}

export function $fromPairs(pairs, name, table, show) {
  for (const [key, value] of $items(pairs, name)) $addEntry(table, key, value, show);
  return table;
}

const column = (table, cells) => ({
  get length() {
    return table.length;
  },
  [Symbol.iterator]: () => $walk(table, (slot) => cells[slot]),
  _keysOf: cells === table._keys && table,
});

export const $keys = (table) => column(table, table._keys);
export const $values = (table) => column(table, table._values);
