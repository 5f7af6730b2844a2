// Percent-encoding. Unlike JavaScript's own functions, these take any text without throwing.
import { $given } from "./errors.js";

const LONE_SURROGATE = /\p{Surrogate}/gu;

// The bytes that the first one announces. Whether they are a character is left to the decoder.
const SEQUENCE = /%[0-7]\w|%[cd]\w%[89ab]\w|%e\w(?:%[89ab]\w){2}|%f[0-4](?:%[89ab]\w){3}/gi;

export function $escapeData(text) {
  const encoded = encodeURIComponent($given(text, "stringToEscape").replace(LONE_SURROGATE, "\ufffd"));
  return encoded.replace(/[!'()*]/g, (mark) => "%" + mark.charCodeAt(0).toString(16).toUpperCase());
}

export function $unescapeData(text) {
  return $given(text, "stringToUnescape").replace(SEQUENCE, (sequence) => {
    try {
      return decodeURIComponent(sequence);
    } catch {
      return sequence;
    }
  });
}
