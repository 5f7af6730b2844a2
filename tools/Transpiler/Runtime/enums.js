// An enum is a number. `members` lists its [value, name] pairs, in the order of the values taken as unsigned.
import { $fold } from "./casing.js";
import { $badArgument, $given, $overflow } from "./errors.js";
import { $trim, $trimStart } from "./text.js";

export const $enumName = (value, members) => members.find(([known]) => known === value)?.[1] ?? null;
export const $enumText = (value, members) => (value == null ? "" : ($enumName(value, members) ?? String(value)));
export const $hasFlag = (value, flag) => (value & flag) === flag;

export function $flagsText(value, members) {
  if (!value || $enumName(value, members)) return $enumText(value, members);
  const names = [];
  let rest = value;
  for (const [flag, name] of members.toReversed()) {
    if (flag === 0 || !$hasFlag(rest, flag)) continue;
    names.unshift(name);
    rest &= ~flag;
  }
  return rest === 0 ? names.join(", ") : String(value);
}

function read(text, members, ignoresCase) {
  if (/^[-+]?\d+[\t-\r ]*$/.test(text)) return Number(text);
  const spelling = (name) => (ignoresCase ? $fold(name) : name);
  const valueOf = (part) => members.find(([, name]) => spelling(name) === spelling($trim(part)))?.[0];
  const values = text.split(",").map(valueOf);
  return values.includes(undefined) ? undefined : values.reduce((all, value) => all | value);
}

export function $parseEnum(text, members, ignoresCase) {
  const trimmed = $trimStart($given(text, "value"));
  if (!trimmed) $badArgument("value", "Must specify valid information for parsing in the string.");
  const value = read(trimmed, members, ignoresCase);
  if (value === undefined) $badArgument(null, `Requested value '${trimmed}' was not found.`);
  return value === (value | 0) ? value | 0 : $overflow("Value was either too large or too small for an Int32.");
}

export function $tryParseEnum(text, assign, members, ignoresCase) {
  const value = read($trimStart(text ?? ""), members, ignoresCase);
  assign(value === (value | 0) ? value | 0 : 0);
  return value === (value | 0);
}
