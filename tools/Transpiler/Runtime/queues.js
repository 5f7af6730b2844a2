// Queue and Stack. Both keep their items in an array, oldest first; a queue's start at `_head`.
import { $modified, $toList } from "./enumeration.js";
import { $invalid } from "./errors.js";

class Line {
  constructor(items, isStack) {
    this._items = $toList(items, "collection");
    this._isStack = isStack;
    this._head = 0;
    this._version = 0;
  }

  get length() {
    return this._items.length - this._head;
  }

  _at(position) {
    return this._items[this._isStack ? this.length - 1 - position : this._head + position];
  }

  *[Symbol.iterator]() {
    const version = this._version;
    for (let position = 0; position < this.length; position++) {
      yield this._at(position);
      if (this._version !== version) $modified();
    }
  }
}

export const $queue = (items) => new Line(items, false);
export const $stack = (items) => new Line(items, true);
export const $peek = (line) =>
  line.length > 0 ? line._at(0) : $invalid(`${line._isStack ? "Stack" : "Queue"} empty.`);

export function $put(line, item) {
  line._items.push(item);
  line._version++;
}

export function $takeNext(line) {
  const item = $peek(line);
  line._version++;
  if (line._isStack) {
    line._items.pop();
  } else if (++line._head * 2 >= line._items.length) {
    // Shifting one at a time would make a long queue quadratic.
    line._items = line._items.slice(line._head);
    line._head = 0;
  }
  return item;
}

export function $tryNext(line, next, assign, fallback) {
  const hasAny = line.length > 0;
  assign(hasAny ? next(line) : fallback);
  return hasAny;
}

export function $clearLine(line) {
  line._items = [];
  line._head = 0;
  line._version++;
}
