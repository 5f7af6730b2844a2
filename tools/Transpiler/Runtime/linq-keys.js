// Queries that match items by key. `identify` is explained in equality.js.
import { $items, $unchanged } from "./enumeration.js";
import { $identity } from "./equality.js";
import { $given } from "./errors.js";
import { $concat, $select, $selectMany, $sequence } from "./linq.js";

const itself = (item) => item;
const identifying = (keyOf, identify) => ($given(keyOf, "keySelector"), (item) => $identity(keyOf(item), identify));
const identities = (keys, identify) => new Set($select(keys, identifying(itself, identify)));

function* unseen(source, identityOf, seen = new Set()) {
  for (const item of $unchanged(source)) if (seen.size !== seen.add(identityOf(item)).size) yield item;
}

function* shared(source, identityOf, wanted) {
  for (const item of $unchanged(source)) if (wanted.delete(identityOf(item))) yield item;
}

function against(start, first, second, keyOf, identify) {
  const source = $items(first, "first");
  $given(second, "second");
  const identityOf = identifying(keyOf, identify);
  return $sequence(() => start(source, identityOf, identities(second, identify)));
}

export const $distinctBy = (source, keyOf, identify) => $sequence(unseen, $items(source), identifying(keyOf, identify));
export const $distinct = (source, identify) => $distinctBy(source, itself, identify);
export const $unionBy = (first, second, keyOf, identify) => $distinctBy($concat(first, second), keyOf, identify);
export const $exceptBy = (first, second, keyOf, identify) => against(unseen, first, second, keyOf, identify);
export const $intersectBy = (first, second, keyOf, identify) => against(shared, first, second, keyOf, identify);

// A group is an array with a key.
function grouped(source, keyOf, valueOf, identify) {
  const groups = new Map();
  for (const item of $unchanged(source)) {
    const key = keyOf(item) ?? null;
    const identity = $identity(key, identify);
    if (!groups.has(identity)) groups.set(identity, Object.assign([], { key }));
    groups.get(identity).push(valueOf(item));
  }
  return groups;
}

export function $groupValues(source, keyOf, valueOf, identify) {
  const items = $items(source);
  $given(keyOf, "keySelector");
  return $sequence(() => grouped(items, keyOf, valueOf, identify).values());
}

export const $groupBy = (source, keyOf, identify) => $groupValues(source, keyOf, itself, identify);
export const $groupInto = (source, keyOf, combine, identify) =>
  $select($groupBy(source, keyOf, identify), (group) => combine(group.key, group));

export const $countBy = (source, keyOf, identify) =>
  $groupInto(source, keyOf, (key, group) => [$given(key, "key"), group.length], identify);

export function $toLookup(source, keyOf, valueOf, identify) {
  const groups = grouped($items(source), $given(keyOf, "keySelector"), valueOf, identify);
  return {
    length: groups.size,
    [Symbol.iterator]: () => groups.values(),
    find: (key) => groups.get($identity(key, identify)) ?? [],
  };
}

export function $groupJoin(outer, inner, outerKeyOf, innerKeyOf, combine, identify) {
  $given(outer, "outer");
  $given(inner, "inner");
  return $sequence(() => {
    let lookup;
    const partnersOf = (item) => {
      lookup ??= $toLookup(inner, innerKeyOf, itself, identify);
      const key = outerKeyOf(item);
      return key == null ? [] : lookup.find(key);
    };
    return $select(outer, (item) => combine(item, partnersOf(item)))[Symbol.iterator]();
  });
}

export function $joinOn(outer, inner, outerKeyOf, innerKeyOf, combine, identify) {
  const pairUp = (item, partners) => $select(partners, (partner) => combine(item, partner));
  return $selectMany($groupJoin(outer, inner, outerKeyOf, innerKeyOf, pairUp, identify), itself);
}
