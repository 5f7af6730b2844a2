// Enumerating a List throws once the list has changed. Adding shows in its length. Every other change is counted
// under a symbol, which JSON and structured cloning leave out, so that a list stays a plain array.
import { $given, $invalid } from "./errors.js";
import { $chars } from "./text.js";

const version = /* @__PURE__ */ Symbol();

export const $modified = () => $invalid("Collection was modified; enumeration operation may not execute.");

export function $changing(list) {
  list[version] = (list[version] ?? 0) + 1;
  return list;
}

// A class is several times faster than a generator here.
class ListEnumerator {
  constructor(list) {
    this._list = list;
    this._index = 0;
    this._length = list.length;
    this._version = list[version];
  }

  [Symbol.iterator]() {
    return this;
  }

  next() {
    if (this._list.length !== this._length || this._list[version] !== this._version) $modified();
    const done = this._index >= this._length;
    return { done, value: done ? null : this._list[this._index++] };
  }
}

// A string can arrive as an IEnumerable<char> through covariance, where no conversion is emitted.
export const $items = (source, name = "source") => (typeof source === "string" ? $chars(source) : $given(source, name));

export const $unchanged = (source) =>
  Array.isArray(source) ? new ListEnumerator(source) : typeof source === "string" ? $chars(source) : source;

export const $toList = (source, name) => [...$items(source, name)];
