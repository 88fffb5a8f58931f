import {find} from './dom.js';
import {tabMemory} from './memory.js';

/** @type {number | undefined} */
let timer;

/** @param {string | Node} content */
export function toast(content, seconds = 3) {
  const element = find('#toast', HTMLElement);
  element.replaceChildren(content);
  clearTimeout(timer);
  timer = window.setTimeout(() => element.replaceChildren(), seconds * 1000);
}

/** @param {string} text */
export function toastOnNextPage(text) {
  tabMemory.set('toast', text);
}

export function showWaitingToast() {
  const waiting = tabMemory.get('toast');
  tabMemory.set('toast', null);
  if (typeof waiting === 'string') toast(waiting);
}
