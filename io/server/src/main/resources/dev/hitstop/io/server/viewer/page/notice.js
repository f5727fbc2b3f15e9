// Messages for the person at the page. Each topic has at most one at a time.

import { part, setText, stamp } from "./dom.js";

/** @typedef {"connection" | "match" | "gap" | "replay" | "reel" | "sprites"} Topic */

/** @type {Map<Topic, HTMLElement>} */
const shown = new Map();

/** @type {(topic: Topic, text: string, tone?: "error" | "warning") => void} */
export function tell(topic, text, tone = "error") {
  let notice = shown.get(topic);
  if (!notice) {
    notice = stamp("#notice");
    part("button", notice).onclick = () => retract(topic);
    part("#notices").append(notice);
    shown.set(topic, notice);
  }
  notice.dataset.tone = tone;
  setText(part("p", notice), text);
}

/** @type {(...topics: Topic[]) => void} */
export function retract(...topics) {
  for (const topic of topics) {
    shown.get(topic)?.remove();
    shown.delete(topic);
  }
}
