// A person's keys: from the keyboard, in M.U.G.E.N's usual layout, or by touching the card's pad.

import { isTaken } from "./dom.js";

/** By the key's place, whatever is printed on it. @type {Record<string, string>} */
const LAYOUT = {
  ArrowUp: "U",
  ArrowDown: "D",
  ArrowLeft: "L",
  ArrowRight: "R",
  KeyA: "x",
  KeyS: "y",
  KeyD: "z",
  KeyZ: "a",
  KeyX: "b",
  KeyC: "c",
  Enter: "s",
};

/**
 * Tells of all the keys held whenever they change, until the signal ends it.
 * @type {(changed: (keys: string) => void, signal: AbortSignal) => void}
 */
export function listenForKeys(changed, signal) {
  /** By key code or by finger. @type {Map<string | number, string>} */
  const held = new Map();
  const report = () => changed([...new Set(held.values())].join(""));
  /** @type {(event: Event, by: string | number, key: string | undefined) => void} */
  const press = (event, by, key) => {
    if (key) {
      event.preventDefault();
    }
    if (key && !held.has(by)) {
      held.set(by, key);
      report();
    }
  };
  /** @type {(by: string | number) => void} */
  const release = (by) => {
    if (held.delete(by)) {
      report();
    }
  };
  const options = { signal };
  addEventListener("keydown", (event) => press(event, event.code, keyOf(event)), options);
  addEventListener("keyup", (event) => release(event.code), options);
  addEventListener(
    "pointerdown",
    (event) => press(event, event.pointerId, padKeyOf(event)),
    options,
  );
  addEventListener("pointerup", (event) => release(event.pointerId), options);
  addEventListener("pointercancel", (event) => release(event.pointerId), options);
  // No key comes up in a window that has lost the focus.
  addEventListener("blur", () => [...held.keys()].forEach(release), options);
}

/** @type {(event: KeyboardEvent) => string | undefined} */
function keyOf(event) {
  const pressesControl =
    event.code === "Enter" && event.target instanceof Element && event.target.matches("a, button");
  return isTaken(event) || pressesControl ? undefined : LAYOUT[event.code];
}

/** @type {(event: PointerEvent) => string | undefined} */
function padKeyOf({ target }) {
  return target instanceof HTMLElement && target.matches(".person kbd")
    ? target.dataset.key
    : undefined;
}
