// .NET changes case letter by letter, so the length never changes: no "SS" for the sharp s, and no final sigma.
// It also leaves alone the Turkish i's and the long s.
import { $compareOrdinal } from "./text.js";

export const $toLower = (text) =>
  /[\u0130\u03a3]/.test(text)
    ? text.replace(/[^\u0130\u03a3]+|\u03a3/g, (run) => run.toLowerCase())
    : text.toLowerCase();

function upperLetter(letter) {
  // Greek with a subscript iota has a capital of one letter, where JavaScript writes two.
  const shift = /[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(letter) ? 8 : /[\u1fb3\u1fc3\u1ff3]/.test(letter) && 9;
  if (shift) return String.fromCharCode(letter.charCodeAt(0) + shift);
  const upper = letter.toUpperCase();
  return upper.length === letter.length ? upper : letter;
}

export const $toUpper = (text) =>
  /[^\0-\x7f]/.test(text) ? text.replace(/[^\u0131\u017f]/gu, upperLetter) : text.toUpperCase();

export const $fold = (text) => text && $toUpper(text);
export const $compareIgnoringCase = (left, right) => $compareOrdinal($fold(left), $fold(right));
export const $upperChar = (code) => $toUpper(String.fromCharCode(code)).charCodeAt(0);
export const $lowerChar = (code) => $toLower(String.fromCharCode(code)).charCodeAt(0);
