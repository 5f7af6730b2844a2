// OrderBy is stable, and computes each key once.
import { $items } from "./enumeration.js";
import { $given } from "./errors.js";

function sorted(source, levels) {
  const items = [...source];
  const keys = levels.map(([keyOf]) => items.map((item) => keyOf(item)));
  const compareAt = (left, right) => {
    let order = 0;
    for (let level = 0; order === 0 && level < levels.length; level++) {
      order = levels[level][2] * levels[level][1](keys[level][left], keys[level][right]);
    }
    return order;
  };
  return [...items.keys()].sort(compareAt).map((index) => items[index]);
}

// A level is a key's selector, its comparer, and 1 or -1 for the direction.
export function $thenBy({ _source, _levels }, keyOf, compare, direction) {
  const levels = [..._levels, [$given(keyOf, "keySelector"), compare, direction]];
  return { [Symbol.iterator]: () => sorted(_source, levels).values(), _source, _levels: levels };
}

export const $orderBy = (source, ...level) => $thenBy({ _source: $items(source), _levels: [] }, ...level);
