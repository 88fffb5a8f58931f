// Buttons that act in the browser. Most say what they do in a data attribute.
import {dataOf, find, on} from './dom.js';
import {tabMemory} from './memory.js';
import {toast} from './toast.js';

export function startButtons() {
  on('click', 'button[data-open]', HTMLElement, button => {
    find(`#${dataOf(button, 'open')}`, HTMLDialogElement).showModal();
  });
  on('click', '[data-close]', HTMLElement, button => button.closest('dialog')?.close());
  on('click', '[data-copy]', HTMLElement, button => copy(dataOf(button, 'copy')));
  on('click', '[data-local-zone]', HTMLButtonElement, ({form}) => {
    if (form) form.time_zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  });

  // Unsent drafts are not for whoever signs in next.
  on('submit', '[action="/sign-out"]', HTMLFormElement, () => tabMemory.clear());
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    toast('Copied');
  } catch {
    // Browsers keep the clipboard from a page that is served without https.
    prompt('Copy this:', text);
  }
}
