import { $items } from "./enumeration.js";
import { $given } from "./errors.js";
import { $Table, $claimSlot, $clearTable, $has, $removeKey } from "./tables.js";

export const $set = (identify) => new $Table(null, identify);
export const $addNew = (set, item) => set.length < ($claimSlot(set, item), set.length);

export function $addAll(set, items, name) {
  for (const item of $items(items, name)) $claimSlot(set, item);
  return set;
}

const alike = (set, other) => $addAll($set(set._identify), other, "other");
const countShared = (set, other) => [...other].filter((item) => $has(set, item)).length;

export function $removeWhere(set, test) {
  $given(test, "match");
  let removed = 0;
  for (const item of set) if (test(item) && $removeKey(set, item)) removed++;
  return removed;
}

export function $exceptWith(set, other) {
  const items = $items(other, "other");
  if (set.length === 0) return;
  if (other === set) $clearTable(set);
  for (const item of items) $removeKey(set, item);
}

export function $intersectWith(set, other) {
  $given(other, "other");
  if (set.length === 0) return;
  if (other.length === 0) $clearTable(set);
  const kept = alike(set, other);
  $removeWhere(set, (item) => !$has(kept, item));
}

export function $isSubset(set, other) {
  return countShared(set, alike(set, other)) === set.length;
}

export function $isSuperset(set, other) {
  for (const item of $items(other, "other")) if (!$has(set, item)) return false;
  return true;
}

export function $overlaps(set, other) {
  for (const item of $items(other, "other")) if ($has(set, item)) return true;
  return false;
}

export function $setEquals(set, other) {
  const distinct = alike(set, other);
  return distinct.length === set.length && countShared(set, distinct) === set.length;
}
