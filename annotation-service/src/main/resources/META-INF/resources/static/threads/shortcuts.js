// A key presses the control that names it in data-key: the selected thread's, or else the page's.
import {around, dataOf, find, findAll} from '../page/dom.js';
import {browserMemory} from '../page/memory.js';

/** @import {ThreadList} from './list.js' */

/** @param {ThreadList} list */
export function startShortcuts(list) {
  const commands = new Map([
    ['j', () => list.step(1)],
    ['k', () => list.step(-1)],
    ['f', () => list.nextFilter()],
  ]);

  const enabled = find('#single-keys', HTMLInputElement);
  enabled.checked = browserMemory.get('single-keys') !== false;
  enabled.onchange = () => browserMemory.set('single-keys', enabled.checked);

  // On the window, so that the listeners on the document have had their turn.
  addEventListener('keydown', event => {
    if (event.defaultPrevented || event.isComposing || document.querySelector('dialog[open]')) return;
    const field = around(event.target, 'textarea, select, input:not([type=radio])');
    if (event.key === 'Escape') {
      if (field) around(field, '.thread')?.focus({preventScroll: true});
      else list.select(null);
      return;
    }
    if (field || isChord(event) || !enabled.checked) return;
    const key = event.key.toLowerCase();
    const command = commands.get(key) ?? pressing(key, list.selected());
    if (command) {
      event.preventDefault();
      command();
    }
  });
}

/**
 * Many keyboards need AltGr, which reads as Ctrl and Alt, or Option for the brackets.
 *
 * @param {KeyboardEvent} event
 */
function isChord(event) {
  return event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && /^\w+$/.test(event.key));
}

/**
 * @param {string} key
 * @param {HTMLElement | null} selectedThread
 */
function pressing(key, selectedThread) {
  const control = findAll('[data-key]', HTMLElement).find(
    each => dataOf(each, 'key').split(' ').includes(key) && [null, selectedThread].includes(around(each, '.thread')),
  );
  return control && (() => (control.matches('textarea') ? control.focus() : control.click()));
}
