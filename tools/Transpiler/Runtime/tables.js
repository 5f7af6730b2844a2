// What Dictionary and HashSet share. As on .NET, entries are enumerated by slot, and a new entry takes the slot
// that was freed last. A set is a table without values.
import { $modified } from "./enumeration.js";
import { $identity } from "./equality.js";
import { $given } from "./errors.js";

export function* $walk(table, read) {
  const version = table._version;
  for (let slot = 0; slot < table._keys.length; slot++) {
    if (table._keys[slot] === undefined) continue;
    yield read(slot);
    if (table._version !== version) $modified();
  }
}

export class $Table {
  constructor(values, identify) {
    this._slots = new Map();
    this._keys = [];
    this._values = values;
    this._freed = [];
    this._version = 0;
    this._identify = identify;
  }

  get length() {
    return this._slots.size;
  }

  [Symbol.iterator]() {
    return $walk(this, (slot) => (this._values ? [this._keys[slot], this._values[slot]] : this._keys[slot]));
  }
}

const identityIn = (table, key) => $identity(table._values ? $given(key, "key") : key, table._identify);

export const $slotOf = (table, key) => table._slots.get(identityIn(table, key));
export const $has = (table, key) => $slotOf(table, key) >= 0;

// The key's slot, which it is given if it has none.
export function $claimSlot(table, key) {
  const identity = identityIn(table, key);
  let slot = table._slots.get(identity);
  if (slot === undefined) {
    slot = table._freed.pop() ?? table._keys.length;
    table._slots.set(identity, slot);
    table._keys[slot] = key ?? null;
    table._version++;
  }
  return slot;
}

export function $removeKey(table, key) {
  const slot = $slotOf(table, key);
  if (slot === undefined) return false;
  table._keys[slot] = undefined;
  if (table._values) table._values[slot] = null;
  table._freed.push(slot);
  return table._slots.delete(identityIn(table, key));
}

export function $clearTable(table) {
  table._slots.clear();
  table._keys.length = table._freed.length = 0;
  if (table._values) table._values.length = 0;
}
