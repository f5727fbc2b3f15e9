// The few ways in which the page touches its elements. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} at ${selector}`);
  }
  return found;
}

/** @type {(selector: string, within?: ParentNode) => HTMLElement} */
export const part = (selector, within) => find(selector, HTMLElement, within);

/** A copy of what a template holds. @type {(selector: string) => HTMLElement} */
export const stamp = (selector) =>
  /** @type {HTMLElement} */ (
    part("*", find(selector, HTMLTemplateElement).content).cloneNode(true)
  );

/**
 * Leaves equal text alone, and with it the reader's selection.
 * @type {(element: Element, text: string | number) => void}
 */
export function setText(element, text) {
  if (element.textContent !== String(text)) {
    element.textContent = String(text);
  }
}

/**
 * Makes these the children. One that stays is not moved, so it keeps the focus and a click under
 * way.
 * @type {(parent: Element, children: Element[]) => void}
 */
export function setChildren(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children].filter((old) => !wanted.has(old))) {
    child.remove();
  }
  children.forEach((child, index) => {
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
  });
}

/**
 * Whether a key is meant for a field or a dialog, or is a shortcut.
 * @type {(event: KeyboardEvent) => boolean}
 */
export const isTaken = (event) =>
  event.ctrlKey ||
  event.metaKey ||
  event.altKey ||
  (event.target instanceof Element &&
    event.target.closest("dialog, select, input[type=search]") !== null);

export const TICKS_PER_SECOND = 60;

/** Ticks as minutes and seconds. @type {(ticks: number) => string} */
export function clock(ticks) {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** @type {(count: number) => string} */
export const figures = (count) => count.toLocaleString("en");
