// A delegate is a function. One that combines several lists them in 'handlers'.
const handlersOf = (delegate) => (delegate == null ? [] : (delegate.handlers ?? [delegate]));

function combined(handlers) {
  if (handlers.length < 2) return handlers[0] ?? null;
  const callAll = (...values) => handlers.reduce((_, handler) => handler(...values), null);
  return Object.assign(callAll, { handlers });
}

const occursAt = (all, run, start) => run.every((handler, index) => handler === all[start + index]);

export const $combine = (left, right) => combined([...handlersOf(left), ...handlersOf(right)]);

// Removes the last occurrence.
export function $uncombine(left, right) {
  const [all, run] = [handlersOf(left), handlersOf(right)];
  const start = all.findLastIndex((_, index) => occursAt(all, run, index));
  return start < 0 ? left : combined(all.toSpliced(start, run.length));
}

export const $sameDelegate = (left, right) =>
  handlersOf(left).length === handlersOf(right).length && occursAt(handlersOf(left), handlersOf(right), 0);

const bindings = /* @__PURE__ */ new WeakMap();

// Gives the same function each time for one method of one object, so that it can be compared and removed.
export function $bound(receiver, method, isFree) {
  const bound = isFree ? method.bind(null, receiver) : method.bind(receiver);
  if (Object(receiver) !== receiver) return bound;
  if (!bindings.has(receiver)) bindings.set(receiver, new Map());
  const known = bindings.get(receiver);
  if (!known.has(method)) known.set(method, bound);
  return known.get(method);
}

export const $forward = (delegate) => (...values) => delegate(...values);

// Adds the hidden arguments of a generic method after those that its caller gives.
export const $supplied = (method, count, hidden) => (...values) => method(...values.slice(0, count), ...hidden);
