// StringBuilder. V8 joins strings lazily, so appending to one is already cheap.
import { $inArray } from "./arrays.js";
import { $nonNegative, $outOfRange } from "./errors.js";
import { $replace } from "./text.js";

const AT_MOST = "Index was out of range. Must be non-negative and less than or equal to the size of the collection.";
const BELOW = "Index was out of range. Must be non-negative and less than the size of the collection.";

function rewrite(builder, text) {
  builder._text = text;
  return builder;
}

const splice = (builder, start, count, text) =>
  rewrite(builder, builder._text.slice(0, start) + text + builder._text.slice(start + count));

export const $builder = (text) => ({ _text: text ?? "" });
export const $appendText = (builder, text) => rewrite(builder, builder._text + (text ?? ""));
export const $appendLine = (builder, text) => rewrite(builder, `${builder._text}${text ?? ""}\n`);
export const $appendRepeated = (builder, letter, count) =>
  $appendText(builder, letter.repeat($nonNegative(count, "repeatCount")));

export const $clearBuilder = (builder) => rewrite(builder, "");
export const $replaceIn = (builder, old, replacement) => rewrite(builder, $replace(builder._text, old, replacement));
export const $letterIn = ({ _text }, index) => _text.charCodeAt($inArray(_text, index));

export const $insertIn = (builder, index, text) =>
  index >= 0 && index <= builder._text.length ? splice(builder, index, 0, text ?? "") : $outOfRange("index", AT_MOST);

export function $removeIn(builder, start, length) {
  const end = $nonNegative(length, "length") + $nonNegative(start, "startIndex");
  return end <= builder._text.length ? splice(builder, start, length, "") : $outOfRange("length", AT_MOST);
}

export function $setLetterIn(builder, index, code) {
  if (index < 0 || index >= builder._text.length) $outOfRange("index", BELOW);
  splice(builder, index, 1, String.fromCharCode(code));
  return code;
}

export function $resizeBuilder(builder, length) {
  rewrite(builder, builder._text.slice(0, $nonNegative(length, "value")).padEnd(length, "\0"));
  return length;
}
