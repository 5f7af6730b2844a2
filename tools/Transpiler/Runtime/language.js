import { $unchanged } from "./enumeration.js";
import { $Exception } from "./errors.js";

class Reference {
  constructor(read, write) {
    this.read = read;
    this.write = write;
  }

  get value() {
    return this.read();
  }

  set value(value) {
    this.write(value);
  }
}

export const $ref = (read, write) => new Reference(read, write);

// On bool?, & and | give the deciding value even when the other operand is null.
export const $threeValued = (left, right, deciding) =>
  left === deciding || right === deciding ? deciding : left == null || right == null ? null : !deciding;

// An exception filter that throws counts as false.
export function $passes(filter) {
  try {
    return filter();
  } catch {
    return false;
  }
}

// An IEnumerator<T>, which JavaScript can iterate as well.
class Enumerator {
  constructor(iterator) {
    this.iterator = iterator;
    this.current = null;
  }

  next() {
    return this.iterator.next();
  }

  return() {
    return this.iterator.return?.() ?? {};
  }

  moveNext() {
    const { done, value } = this.next();
    if (!done) this.current = value;
    return !done;
  }

  dispose() {
    this.return();
  }
}

export const $enumerator = (source) => new Enumerator($unchanged(source)[Symbol.iterator]());

export const $noEventArgs = {};

export const $asyncSequence = (start) => ({ [Symbol.asyncIterator]: start });

// Gives an exception whose constructors are methods the message and the rest of one that the library made.
export function $becomeError(error, model) {
  for (const name of Object.getOwnPropertyNames(model)) if (name !== "stack") error[name] = model[name];
}

export class $TypeInitializationException extends $Exception {}

export function $failedStatics(type, cause) {
  const fail = () => {
    throw new $TypeInitializationException(`The type initializer for '${type}' threw an exception.`, { cause });
  };
  return new Proxy({}, { get: fail, set: fail });
}

// An int, char or enum as an object. The name of its type tells it from a double, and from the others.
class Box {
  constructor(value, type) {
    this.value = value;
    this.type = type;
  }

  toJSON() {
    return this.value;
  }
}

export const $box = (value, type) => (value == null ? null : new Box(value, type));
export const $isBoxOf = (value, type) => value instanceof Box && value.type === type;
