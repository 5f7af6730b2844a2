// Reading numbers as the invariant culture does. `styles` holds the flags of NumberStyles.
import { $FormatException, $given, $throw } from "./errors.js";
import { $exactInt, $roundToEven } from "./math.js";
import { $isWhiteSpace, $trim } from "./text.js";

const LEADING_SPACE = 1;
const TRAILING_SPACE = 2;
const LEADING_SIGN = 4;
const TRAILING_SIGN = 8;
const PARENTHESES = 16;
const POINT = 32;
const THOUSANDS = 64;
const EXPONENT = 128;
const CURRENCY = 256;
const HEX = 512;
const USUAL_FOR_INT = 7;
const USUAL_FOR_DOUBLE = 231;
const TOO_LARGE = "Value was either too large or too small for an Int32.";

const NUMBER = /^([\t-\r ]*)([-+(]?)(\d[\d,]*)?(\.\d*)?(e[-+]?\d+)?([\t-\r ]*)([-+)]?)([\t-\r ]*)\0*$/i;

// The value, or undefined if the text is not a number in these styles.
function read(text, styles) {
  const bare = styles & CURRENCY ? text.replace(/^([^\d.]*?)\u00a4[\t-\r ]*|\u00a4(?=[^\d.]*$)/, "$1") : text;
  const [, before, opening, whole = "", fraction = "", exponent = "", gap, closing, after] = NUMBER.exec(bare) ?? [];
  const allows = (part, style) => !part || styles & style;
  const hasFitSigns =
    opening === "(" || closing === ")"
      ? opening + closing === "()" && styles & PARENTHESES
      : !(opening && closing) && allows(opening, LEADING_SIGN) && allows(closing, TRAILING_SIGN);
  const hasFitSpaces = allows(before, LEADING_SPACE) && allows(gap + after, TRAILING_SPACE);
  const hasFitParts = allows(whole.includes(","), THOUSANDS) && allows(fraction, POINT) && allows(exponent, EXPONENT);
  if (!(/\d/.test(whole + fraction) && hasFitSigns && hasFitSpaces && hasFitParts)) return undefined;
  const size = Number(whole.replaceAll(",", "") + fraction + exponent);
  return /[-(]/.test(opening + closing) ? -size : size;
}

function readHex(text, styles) {
  const [, before, digits, after] = /^([\t-\r ]*)([\da-f]+)([\t-\r ]*)\0*$/i.exec(text) ?? [];
  if (!digits || (before && !(styles & LEADING_SPACE)) || (after && !(styles & TRAILING_SPACE))) return undefined;
  const size = parseInt(digits, 16);
  return size < 2 ** 32 ? size | 0 : size;
}

function readDouble(text, styles) {
  const [, sign, word] = /^([-+]?)(infinity|nan)$/i.exec($trim(text)) ?? [];
  return word ? Number(word.length === 3 ? NaN : `${sign}Infinity`) : read(text, styles);
}

const readInt = (text, styles) => (styles & HEX ? readHex(text, styles) : read(text, styles));
const malformed = (text) => $throw(new $FormatException(`The input string '${text}' was not in a correct format.`));

function report(value, assign, fallback) {
  assign(value ?? fallback);
  return value != null;
}

export const $parseInt = (text, styles = USUAL_FOR_INT) =>
  $exactInt(readInt($given(text, "s"), styles) ?? malformed(text), TOO_LARGE);

export function $tryParseInt(text, assign, styles = USUAL_FOR_INT) {
  const value = readInt(text ?? "", styles);
  return report(value === (value | 0) ? value | 0 : null, assign, 0);
}

export const $parseDouble = (text, styles = USUAL_FOR_DOUBLE) =>
  readDouble($given(text, "s"), styles) ?? malformed(text);

export const $tryParseDouble = (text, assign, styles = USUAL_FOR_DOUBLE) =>
  report(readDouble(text ?? "", styles), assign, 0);

function readBool(text) {
  const word = $trim(text, (code) => code === 0 || $isWhiteSpace(code));
  return /^true$/i.test(word) ? true : /^false$/i.test(word) ? false : undefined;
}

export const $parseBool = (text) =>
  readBool($given(text, "value")) ??
  $throw(new $FormatException(`String '${text}' was not recognized as a valid Boolean.`));

export const $tryParseBool = (text, assign) => report(readBool(text ?? ""), assign, false);
export const $roundToInt = (value) => $exactInt($roundToEven(value), TOO_LARGE);
