// A Task is a Promise.
import { $toList } from "./enumeration.js";
import { $badArgument, $given, $invalid, $outOfRange, $throw } from "./errors.js";

// On .NET it is no error to await a failed task late, or never.
function quiet(promise) {
  promise.catch(() => {});
  return promise;
}

export function $delay(milliseconds) {
  if (milliseconds < -1) {
    const choices = "either -1 (signifying an infinite timeout), 0 or a positive integer";
    $outOfRange("millisecondsDelay", `The value needs to be ${choices}.`);
  }
  if (milliseconds === 0) return Promise.resolve();
  return new Promise((resolve) => milliseconds > 0 && setTimeout(resolve, milliseconds));
}

export const $run = (work) => quiet(Promise.resolve().then(() => work()));
export const $failed = (error) => quiet(Promise.reject($given(error, "exception")));

// Unlike Promise.all, Task.WhenAll waits for the rest when one fails. With results, the first in order is thrown.
export async function $whenAllResults(tasks) {
  const outcomes = await Promise.allSettled(tasks);
  return outcomes.map((outcome) => (outcome.status === "rejected" ? $throw(outcome.reason) : outcome.value));
}

// Without results, the first to fail is thrown.
export async function $whenAll(tasks) {
  const all = [...tasks];
  const firstFailure = quiet(Promise.all(all));
  await Promise.allSettled(all);
  await firstFailure;
}

// The winner comes in a box, since a promise cannot hold a promise.
export function $whenAny(tasks) {
  const all = $toList(tasks, "tasks");
  if (all.length === 0) $badArgument("tasks", "The tasks argument contains no tasks.");
  return new Promise((resolve) => {
    for (const task of all) {
      const win = () => resolve([task]);
      task.then(win, win);
    }
  });
}

export function $completionSource() {
  const source = { isDone: false };
  source.task = quiet(new Promise((resolve, reject) => Object.assign(source, { resolve, reject })));
  return source;
}

export function $trySettle(source, how, value) {
  if (source.isDone) return false;
  source[how](value);
  return (source.isDone = true);
}

export const $settle = (source, how, value) =>
  $trySettle(source, how, value) ||
  $invalid("An attempt was made to transition a task to a final state when it had already completed.");
