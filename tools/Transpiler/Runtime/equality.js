// Equality by value. A plain object does not know its type, so the caller passes a shape:
// nothing, for what JavaScript compares by itself; an object or array with the shape of each field;
// or a function that picks such an object for a value, where records inherit or contain themselves.
const fieldsOf = (value, shape) => (typeof shape === "function" ? shape(value) : shape);

export function $equal(left, right, shape) {
  if (!shape || !left || !right) return left == right || Object.is(left, right);
  const fields = fieldsOf(left, shape);
  return (
    left.constructor === right.constructor &&
    Object.keys(fields).every((name) => $equal(left[name], right[name], fields[name]))
  );
}

// Tuples' == differs from their Equals in that NaN is unequal to itself.
export const $equalTuples = (left, right, tests) =>
  left && right ? tests.every((test, index) => test(left[index], right[index])) : left == right;

let serials;
let lastSerial = 0;

function serialOf(object) {
  serials ??= new WeakMap();
  if (!serials.has(object)) serials.set(object, ++lastSerial);
  return serials.get(object);
}

function fingerprint(value, shape) {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value ?? null);
  if (!shape) return `#${serialOf(value)}`;
  const fields = fieldsOf(value, shape);
  const parts = Object.keys(fields).map((name) => fingerprint(value[name], fields[name]));
  return `${serialOf(value.constructor)}(${parts})`;
}

// An "identify" function turns a key into something that a Map compares as .NET compares the key.
export const $identifyBy = (shape) => shape && ((key) => fingerprint(key, shape));
export const $identity = (key, identify) => (key == null ? null : identify ? identify(key) : key);
