// Strings. A char is its UTF-16 code; where a helper wants a letter, the caller has made it a string.
import { $inArray } from "./arrays.js";
import { $given, $nonEmpty, $nonNegative, $outOfRange } from "./errors.js";

export const $charText = (code) => (code == null ? "" : String.fromCharCode(code));
export const $boolText = (value) => (value == null ? "" : value ? "True" : "False");

// Both print the shortest digits that read back exactly, but they switch to exponents at different sizes.
export function $doubleText(value) {
  if (value == null) return "";
  if (Object.is(value, -0)) return "-0";
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size) || (size >= 1e-4 && size < 1e17)) return String(value);
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

export const $charAt = (text, index) => text.charCodeAt($inArray(text, index));
export const $chars = (text) => text?.split("").map((letter) => letter.charCodeAt(0));
export const $fromChars = (codes) => (codes ?? []).map($charText).join("");

export function $join(separator, values, show) {
  const items = [...$given(values, "values")];
  return (show ? items.map((item) => show(item)) : items).join(separator ?? "");
}

export function $substring(text, start, length = text.length - start) {
  if ($nonNegative(start, "startIndex") > text.length) {
    $outOfRange("startIndex", "startIndex cannot be larger than length of string.");
  }
  if (start + $nonNegative(length, "length") > text.length) {
    $outOfRange("length", "Index and length must refer to a location within the string.");
  }
  return text.slice(start, start + length);
}

export const $slice = (text, start, end) => $substring(text, start, end - start);
export const $padLeft = (text, width, letter) => text.padStart($nonNegative(width, "totalWidth"), letter);
export const $padRight = (text, width, letter) => text.padEnd($nonNegative(width, "totalWidth"), letter);
export const $align = (text, width) => (width < 0 ? `${text}`.padEnd(-width) : `${text}`.padStart(width));
export const $replace = (text, old, replacement) => text.split($nonEmpty(old, "oldValue")).join(replacement ?? "");

export const $isWhiteSpace = (code) => (code < 33 || code > 132) && /\p{White_Space}/u.test($charText(code));

export function $trimStart(text, isTrimmed = $isWhiteSpace) {
  let start = 0;
  while (start < text.length && isTrimmed(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function $trimEnd(text, isTrimmed = $isWhiteSpace) {
  let end = text.length;
  while (end > 0 && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export const $trim = (text, isTrimmed) => $trimStart($trimEnd(text, isTrimmed), isTrimmed);
export const $isBlank = (text) => !text || !$trimStart(text);

// Trim and Split take no characters to mean white space.
export const $oneOf = (codes) => (codes?.length ? (code) => codes.includes(code) : $isWhiteSpace);

// .NET specifies only the sign of the result.
export function $compareOrdinal(left, right) {
  if (left == null || right == null) return (left != null) - (right != null);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
