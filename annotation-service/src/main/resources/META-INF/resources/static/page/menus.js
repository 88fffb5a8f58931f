// A menu is a details element. It closes on a choice, on Escape, and when a click or the focus goes elsewhere.
import {around, find, findAll, on} from './dom.js';

export function startMenus() {
  document.addEventListener('click', ({target}) => closeMenusBut(around(target, 'button') ? null : target));
  document.addEventListener('focusin', ({target}) => closeMenusBut(target));
  on('keydown', '.menu[open]', HTMLDetailsElement, (menu, event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    menu.open = false;
    focusSummary(menu);
  });
}

/** @param {EventTarget | null} inUse the menu that holds this stays open */
function closeMenusBut(inUse) {
  for (const menu of findAll('.menu[open]', HTMLDetailsElement)) {
    if (inUse instanceof Node && menu.contains(inUse)) continue;
    menu.open = false;
    // A dialog returns the focus to where it was, which is now out of sight.
    document.querySelector('dialog[open]')?.addEventListener('close', () => focusSummary(menu), {once: true});
  }
}

/** @param {HTMLDetailsElement} menu */
function focusSummary(menu) {
  find('summary', HTMLElement, menu).focus();
}
