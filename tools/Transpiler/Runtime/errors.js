export class $Exception extends Error {}
export class $ArgumentException extends $Exception {}
export class $ArgumentOutOfRangeException extends $ArgumentException {}
export class $DivideByZeroException extends $Exception {}
export class $IndexOutOfRangeException extends $Exception {}
export class $InvalidCastException extends $Exception {}
export class $InvalidOperationException extends $Exception {}
export class $KeyNotFoundException extends $Exception {}
export class $OverflowException extends $Exception {}

export function $throw(error) {
  throw error;
}

// JavaScript can throw anything, not only errors.
export const $messageOf = (error) => error?.message ?? String(error);
export const $invalidCast = () => $throw(new $InvalidCastException("The value has another type."));
export const $noMatch = () => $throw(new $InvalidOperationException("No arm of the switch expression matched."));
export const $outOfRange = (value) => $throw(new $ArgumentOutOfRangeException(`${value} is out of range.`));

// Unlike Promise.all, Task.WhenAll waits for the rest when one fails.
export async function $whenAll(tasks) {
  const outcomes = await Promise.allSettled(tasks);
  return outcomes.map((outcome) => (outcome.status === "rejected" ? $throw(outcome.reason) : outcome.value));
}
