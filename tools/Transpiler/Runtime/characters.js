import { $outOfRange, $overflow } from "./errors.js";

export const $isIn = (pattern, code) => pattern.test(String.fromCharCode(code));
export const $isBetween = (code, first, last) => code >= first && code <= last;
export const $exactChar = (code) =>
  $isBetween(code, 0, 0xffff) ? code : $overflow("Value was either too large or too small for a character.");

export function $fromCodePoint(code) {
  if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
  const range = "A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive";
  $outOfRange("utf32", `${range}, and should not include surrogate codepoint values (0x00d800 ~ 0x00dfff).`);
}
