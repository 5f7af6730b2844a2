// Lazy<T> calls its factory once, and remembers a failure too.
import { $invalid } from "./errors.js";

export const $lazy = (make) => ({ _make: make, _isMade: false, _value: null });

export function $force(lazy) {
  if (lazy._isMade) return lazy._value;
  const make = lazy._make;
  lazy._make = () => $invalid("ValueFactory attempted to access the Value property of this instance.");
  try {
    lazy._value = make();
  } catch (error) {
    lazy._make = () => {
      throw error;
    };
    throw error;
  }
  lazy._isMade = true;
  return lazy._value;
}
