// A Regex is a global RegExp. A Match is what exec returns, or [] for none; a Group is [text], or [] for none.
import { $given } from "./errors.js";

export function $match(regex, text, start = 0) {
  regex.lastIndex = start;
  return regex.exec($given(text, "input")) ?? [];
}

export const $isMatch = (regex, text) => $match(regex, text).length > 0;

export function $matches(regex, text) {
  const found = [];
  for (let match = $match(regex, text); match.length > 0; ) {
    found.push(match);
    match = $match(regex, text, match.index + (match[0].length || 1));
  }
  return found;
}

// .NET numbers the named groups after the others. `order` lists JavaScript's number for each of .NET's.
export function $renumbered(regex, order) {
  const exec = regex.exec.bind(regex);
  regex.exec = (text) => {
    const match = exec(text);
    const reordered = match && order.map((index) => match[index]);
    return match && Object.assign(match, reordered);
  };
  return regex;
}

export const $groupText = (match, name) => (/^\d+$/.test(name) ? match[name] : match.groups?.[name]);
export const $groups = (match) => Object.assign(match.length > 0 ? match.map((text) => [text]) : [[]], { match });

export function $replaceMatches(regex, text, evaluate) {
  let result = "";
  let end = 0;
  for (const match of $matches(regex, text)) {
    result += text.slice(end, match.index) + (evaluate(match) ?? "");
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

function substitute(token, name, match) {
  const { input, index, groups } = match;
  if (/^\d+$/.test(name)) return Number(name) < match.length ? match[Number(name)] : token;
  if (token[1] === "{") return groups && name in groups ? groups[name] : token;
  const [before, after] = [input.slice(0, index), input.slice(index + match[0].length)];
  return { $: "$", "&": match[0], "`": before, "'": after, "+": match.at(-1), _: input }[name];
}

export function $replacePattern(regex, text, replacement) {
  $given(text, "input");
  $given(replacement, "replacement");
  const tokens = /\$(?:\{(\w+)\}|(\d+|[$&`'+_]))/g;
  return $replaceMatches(regex, text, (match) =>
    replacement.replace(tokens, (token, braced, bare) => substitute(token, braced ?? bare, match) ?? ""),
  );
}

export function $splitAtMatches(regex, text) {
  const pieces = [];
  let end = 0;
  for (const match of $matches(regex, text)) {
    pieces.push(text.slice(end, match.index), ...match.slice(1).filter((group) => group != null));
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}
