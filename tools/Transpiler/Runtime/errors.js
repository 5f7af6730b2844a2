// .NET's exceptions. They take Error's arguments, so an inner exception is the `cause` of the options.
export class $Exception extends Error {}
export class $ApplicationException extends $Exception {}
export class $ArithmeticException extends $Exception {}
export class $DivideByZeroException extends $ArithmeticException {}
export class $FormatException extends $Exception {}
export class $IndexOutOfRangeException extends $Exception {}
export class $InvalidCastException extends $Exception {}
export class $InvalidOperationException extends $Exception {}
export class $KeyNotFoundException extends $Exception {}
export class $NotImplementedException extends $Exception {}
export class $NotSupportedException extends $Exception {}
export class $OperationCanceledException extends $Exception {}
export class $OverflowException extends $ArithmeticException {}
export class $TimeoutException extends $Exception {}
export class $UnauthorizedAccessException extends $Exception {}
export const $NullReferenceException = TypeError;

export class $ArgumentException extends $Exception {
  constructor(message, name, options) {
    super(name ? `${message} (Parameter '${name}')` : message, options);
    this.$paramName = name;
  }
}

export class $ArgumentNullException extends $ArgumentException {}
export class $ArgumentOutOfRangeException extends $ArgumentException {}

export class $ObjectDisposedException extends $InvalidOperationException {
  constructor(message, name, options) {
    super(name ? `${message}\nObject name: '${name}'.` : message, options);
  }
}

export function $throw(error) {
  throw error;
}

// JavaScript can throw anything, not only errors.
export const $messageOf = (error) => error?.message ?? String(error);

export const $invalid = (message) => $throw(new $InvalidOperationException(message));
export const $invalidCast = () => $throw(new $InvalidCastException("Specified cast is not valid."));
export const $noMatch = () => $invalid("No arm of the switch expression matched.");
export const $overflow = (message = "Arithmetic operation resulted in an overflow.") =>
  $throw(new $OverflowException(message));

export const $given = (value, name) => value ?? $throw(new $ArgumentNullException("Value cannot be null.", name));
export const $badArgument = (name, message) => $throw(new $ArgumentException(message, name));
export const $outOfRange = (name, message = "Specified argument was out of the range of valid values.") =>
  $throw(new $ArgumentOutOfRangeException(message, name));

export const $nonEmpty = (text, name) =>
  $given(text, name) || $badArgument(name, "The value cannot be an empty string.");

export function $withActualValue(error, text) {
  if (text != null) error.message += `\nActual value was ${text}.`;
  return error;
}

export const $mustBe = (name, text, rule) =>
  $throw($withActualValue(new $ArgumentOutOfRangeException(`${name} ('${text}') must be ${rule}.`, name), text));

export const $nonNegative = (value, name) => (value < 0 ? $mustBe(name, value, "a non-negative value") : value);

// The classes come most derived first, each with its name.
export const $typeName = (value, classes) => classes.find(([type]) => value instanceof type)?.[1] ?? value.name;
export const $paramNameOf = (error) => error.$paramName ?? null;
