// The members of ICollection<T>, behind which is a list, a set or a dictionary.
import { $addEntry } from "./dictionaries.js";
import { $clearList, $remove } from "./lists.js";
import { $claimSlot, $clearTable, $removeKey } from "./tables.js";

export function $addTo(collection, item) {
  if (Array.isArray(collection)) collection.push(item);
  else if (collection._values) $addEntry(collection, ...item);
  else $claimSlot(collection, item);
}

export const $removeFrom = (collection, item, shape) =>
  Array.isArray(collection) ? $remove(collection, item, shape) : $removeKey(collection, item);

export const $clear = (collection) => (Array.isArray(collection) ? $clearList(collection) : $clearTable(collection));
