// Numbers in .NET's formats, under the invariant culture. The work is done on a number's decimal digits:
// { digits, point } stands for 0.digits times ten to the power of point.
import { $FormatException, $badArgument } from "./errors.js";
import { $doubleText } from "./text.js";

const isNegative = (value) => value < 0 || Object.is(value, -0);

function decimal(digits, point) {
  const significant = digits.replace(/0+$/, "");
  return { digits: significant, point: significant ? point : 0 };
}

// Every double is a whole number over a power of two, and so has an exact decimal form.
function exactDigits(value) {
  let [whole, places] = [value < 0 ? -value : value, 0];
  for (; !Number.isInteger(Number(whole)); places++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(places));
  return decimal(digits, digits.length - places);
}

function rounded({ digits, point }, count, tiesToEven) {
  if (count < 0) return decimal("", 0);
  const [kept, dropped] = [digits.slice(0, count), digits.slice(count)];
  const staysEven = tiesToEven && dropped === "5" && kept.at(-1) % 2 !== 1;
  if (dropped < "5" || staysEven) return decimal(kept, point);
  const raised = String(BigInt(kept) + 1n);
  return decimal(raised, point + raised.length - kept.length);
}

const shifted = ({ digits, point }, places) => decimal(digits, point + places);
const wholePart = ({ digits, point }) => (point > 0 ? digits.slice(0, point).padEnd(point, "0") : "");
const fractionPart = ({ digits, point }) => (point < 0 ? "0".repeat(-point) + digits : digits.slice(point));
const inThousands = (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",");
const joined = (whole, fraction) => (fraction ? `${whole}.${fraction}` : whole);

function fixed(number, places, isGrouped, tiesToEven) {
  const result = rounded(number, number.point + places, tiesToEven);
  const whole = wholePart(result) || "0";
  return joined(isGrouped ? inThousands(whole) : whole, fractionPart(result).padEnd(places, "0"));
}

function scientific({ digits, point }, places, letter, exponentDigits) {
  const exponent = digits ? point - 1 : 0;
  const mantissa = joined(digits[0] ?? "0", digits.slice(1).padEnd(places, "0"));
  return `${mantissa}${letter}${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(exponentDigits, "0")}`;
}

function general(number, precision, letter) {
  const isPlain = number.point <= precision && number.point > -4;
  return isPlain ? joined(wholePart(number) || "0", fractionPart(number)) : scientific(number, 0, letter, 2);
}

const unsigned = (value) => (typeof value === "bigint" ? BigInt.asUintN(64, value) : value >>> 0);
const inBase = (value, base, length) => unsigned(value).toString(base).padStart(length, "0");

export function $toBase(value, base) {
  if (base === 10) return String(value);
  return [2, 8, 16].includes(base) ? inBase(value, base, 1) : $badArgument(null, "Invalid Base.");
}

export function $format(value, format, isInteger) {
  if (value == null || !Number.isFinite(Number(value))) return $doubleText(value);
  const [, letter, count] = /^([a-z])(\d*)$/i.exec(format) ?? [];
  const precision = (usual) => (count ? Number(count) : usual);
  const [number, sign, tiesToEven] = [exactDigits(value), isNegative(value) ? "-" : "", !isInteger];
  const exponent = letter < "a" ? "E" : "e";
  switch (letter?.toUpperCase()) {
    case "F":
      return sign + fixed(number, precision(2), false, tiesToEven);
    case "N":
      return sign + fixed(number, precision(2), true, tiesToEven);
    case "P":
      return `${sign}${fixed(shifted(number, 2), precision(2), true, tiesToEven)} %`;
    case "C": {
      const amount = `\u00a4${fixed(number, precision(2), true, tiesToEven)}`;
      return sign ? `(${amount})` : amount;
    }
    case "E":
      return sign + scientific(rounded(number, precision(6) + 1, tiesToEven), precision(6), exponent, 3);
    case "G":
      if (precision(0) === 0) return isInteger ? String(value) : $doubleText(value).replace("E", exponent);
      return sign + general(rounded(number, precision(), tiesToEven), precision(), exponent);
    case "D":
      if (isInteger) return sign + wholePart(number).padStart(precision(1) || 1, "0");
      break;
    case "B":
      if (isInteger) return inBase(value, 2, precision(1));
      break;
    case "X":
      if (isInteger) return inBase(value, 16, precision(1))[letter === "X" ? "toUpperCase" : "toLowerCase"]();
  }
  throw new $FormatException("Format specifier was invalid.");
}

// A custom format such as "#,##0.0%", which the transpiler has read into sections for positive, negative and zero.
export function $formatCustom(value, sections, isInteger) {
  if (value == null || !Number.isFinite(Number(value))) return $doubleText(value);
  const [positive, negative = positive, zero = positive] = sections;
  let section = value < 0 ? negative : value > 0 ? positive : zero;
  const scaled = shifted(rounded(exactDigits(value), 15, true), section.shift);
  const number = rounded(scaled, scaled.point + section.mostPlaces, false);
  if (!number.digits) section = zero;

  const whole = wholePart(number).padStart(section.wholeDigits, "0");
  const fraction = fractionPart(number).padEnd(section.leastPlaces, "0");
  const digits = section.hasDigits ? joined(section.isGrouped ? inThousands(whole) : whole, fraction) : "";
  const text = section.prefix + digits + section.suffix;
  const isSigned = isNegative(value) && section === positive && (number.digits || !isInteger);
  return text && isSigned ? `-${text}` : text;
}
