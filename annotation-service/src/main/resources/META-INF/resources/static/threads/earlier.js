// A long thread comes with its latest replies only. The server is told how many of the first ones it may leave out.
import {around, dataOf, find, findAll, on} from '../page/dom.js';

const REPLIES_AT_ONCE = 100;

export class EarlierReplies {
  /**
   * How many replies stay hidden in each thread in which someone has asked for earlier ones.
   *
   * @type {Map<string, number>}
   */
  #asked = new Map();

  /** @param {() => Promise<void>} reload fetches the threads, whether or not they have changed */
  start(reload) {
    on('click', '.earlier', HTMLElement, async button => {
      const thread = around(button, '.thread');
      if (!thread) return;
      const firstShown = find('.earlier + .message', HTMLElement, thread);
      this.#asked.set(dataOf(thread, 'id'), Math.max(0, hiddenIn(thread) - REPLIES_AT_ONCE));
      await reload();
      // The reader goes on upwards from where they were, and the button may be gone.
      firstShown.scrollIntoView({block: 'center'});
      if (!button.isConnected) thread.focus({preventScroll: true});
    });
  }

  /**
   * The values of the parameter "hidden". They also keep a new reply from pushing out one that is being read or edited.
   *
   * @param {HTMLElement} list
   */
  parameters(list) {
    const inUse = findAll('.thread:is([aria-current], :has([data-editing]))', HTMLElement, list);
    const hidden = new Map(inUse.map(thread => [dataOf(thread, 'id'), hiddenIn(thread)]));
    return [...new Map([...hidden, ...this.#asked])].map(([id, count]) => `${id}-${count}`);
  }
}

/** @param {HTMLElement} thread */
function hiddenIn(thread) {
  return Number(dataOf(thread, 'earlier'));
}
