// Searching in strings, and taking them apart.
import { $toUpper } from "./casing.js";
import { $given, $mustBe, $nonEmpty, $nonNegative, $outOfRange } from "./errors.js";
import { $oneOf, $trim } from "./text.js";

export function $indexOf(text, part, start) {
  if (start >= 0 && start <= text.length) return text.indexOf(part, start);
  const rule = "Must be non-negative and less than or equal to the size of the collection.";
  $outOfRange("startIndex", `Index was out of range. ${rule}`);
}

export function $indexOfAny(text, codes) {
  $given(codes, "anyOf");
  for (let index = 0; index < text.length; index++) if (codes.includes(text.charCodeAt(index))) return index;
  return -1;
}

export function $insertText(text, start, part) {
  $given(part, "value");
  if (start < 0 || start > text.length) $mustBe("startIndex", start >>> 0, `less than or equal to '${text.length}'`);
  return text.slice(0, start) + part + text.slice(start);
}

export function $removeText(text, start, count) {
  const room = text.length - $nonNegative(start, "startIndex");
  if ($nonNegative(count, "count") > room) $mustBe("count", count, `less than or equal to '${room}'`);
  return text.slice(0, start) + text.slice(start + count);
}

export function $truncate(text, start) {
  if (start < 0) $outOfRange("startIndex", "StartIndex cannot be less than zero.");
  if (start > text.length) $outOfRange("startIndex", "startIndex cannot be larger than length of string.");
  return text.slice(0, start);
}

export function $replaceIgnoringCase(text, old, replacement) {
  let start = 0;
  const pieces = $toUpper(text).split($toUpper($nonEmpty(old, "oldValue")));
  const kept = pieces.map((piece) => text.slice(start, (start += piece.length + old.length) - old.length));
  return kept.join(replacement ?? "");
}

// `measure` gives the length of the separator at an index, or 0.
function split(text, measure, count, options) {
  const [dropsEmpty, trims] = [options & 1, options & 2];
  const tidy = (piece) => (trims ? $trim(piece) : piece);
  const pieces = [];
  let start = 0;
  if ($nonNegative(count, "count") === 0) return pieces;
  for (let index = 0; count > 1 && index < text.length; index++) {
    const length = measure(index);
    if (length === 0) continue;
    const piece = tidy(text.slice(start, index));
    const isDropped = dropsEmpty && !piece;
    if (!isDropped && pieces.length === count - 1) break;
    if (!isDropped) pieces.push(piece);
    start = index + length;
    index = start - 1;
  }
  const rest = tidy(text.slice(start));
  return dropsEmpty && !rest ? pieces : [...pieces, rest];
}

export function $splitAtChars(text, codes, options = 0, count = Infinity) {
  const isSeparator = $oneOf(codes);
  return split(text, (index) => +isSeparator(text.charCodeAt(index)), count, options);
}

export function $splitAtTexts(text, separators, options, count = Infinity) {
  if (!separators?.length) return $splitAtChars(text, null, options, count);
  const measure = (index) => separators.find((part) => part && text.startsWith(part, index))?.length ?? 0;
  return split(text, measure, count, options);
}

export const $repeatText = (letter, count) => letter.repeat($nonNegative(count, "count"));
