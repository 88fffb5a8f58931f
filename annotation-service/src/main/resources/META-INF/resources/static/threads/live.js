import {around, dataOf, find, findAll, make, on} from '../page/dom.js';
import {explain} from '../page/errors.js';
import {showTimes} from '../page/times.js';
import {EarlierReplies} from './earlier.js';
import {ChangeFeed} from './feed.js';
import {morphThreads} from './morph.js';

/** @import {ThreadList} from './list.js' */

/** Changes that come in a burst are shown together. */
const BETWEEN_UPDATES_MS = 200;
const TIMEOUT_MS = 15_000;

/**
 * Keeps the thread list up to date while the page is visible. After each look, the document gets the event
 * "pinback:changes", whose detail is the list of changes that led to it, if any did.
 */
export class LiveUpdates {
  #list;
  #earlier = new EarlierReplies();
  #latest = Promise.resolve();

  /** @param {ThreadList} list */
  constructor(list) {
    this.#list = list;
  }

  start() {
    // The stamp follows the threads, and knows nothing of one person's subscriptions.
    on('sent', '.subscription', HTMLFormElement, () => (this.#list.element.dataset.stamp = ''));
    on('sent', '.thread form', HTMLFormElement, () => this.refresh());
    this.#earlier.start(() => this.refresh({evenIfUnchanged: true}));
    document.addEventListener('visibilitychange', () => document.hidden || this.refresh());
    void this.#follow(new ChangeFeed(dataOf(this.#list.element, 'changes')));
  }

  /** @param {ChangeFeed} feed */
  async #follow(feed) {
    for (;;) {
      const isUpToDate = find('#connection', HTMLElement).hidden === true;
      const changes = await feed.next(isUpToDate);
      await this.refresh();
      document.dispatchEvent(new CustomEvent('pinback:changes', {detail: changes}));
      await new Promise(resolve => setTimeout(resolve, BETWEEN_UPDATES_MS));
    }
  }

  /** Requests go one after another, so that an older answer never replaces a newer one. */
  refresh({evenIfUnchanged = false} = {}) {
    this.#latest = this.#latest
      .then(() => this.#fetchChanges(evenIfUnchanged))
      .catch(() => showConnectionError('Pinback is out of reach. Trying again…'));
    return this.#latest;
  }

  /** @param {boolean} evenIfUnchanged */
  async #fetchChanges(evenIfUnchanged) {
    const url = new URL(this.#list.source, location.href);
    url.searchParams.set('from', dataOf(this.#list.element, 'from'));
    if (!evenIfUnchanged) url.searchParams.set('seen', dataOf(this.#list.element, 'stamp'));
    this.#earlier.parameters(this.#list.element).forEach(value => url.searchParams.append('hidden', value));
    const response = await fetch(url, {headers: {'HX-Request': 'true'}, signal: AbortSignal.timeout(TIMEOUT_MS)});
    const text = await response.text();
    if (!response.ok) {
      showConnectionError(explain(response.status, response.headers.get('Content-Type'), text));
      return;
    }
    find('#connection', HTMLElement).hidden = true;
    if (response.status === 200) this.#update(text);
  }

  /** @param {string} html */
  #update(html) {
    const {element} = this.#list;
    const known = new Set(findAll('.message', HTMLElement, element).map(message => message.id));
    morphThreads(element, find('#threads', HTMLElement, make('template', {innerHTML: html}).content));
    Reflect.get(window, 'htmx').process(element);
    showTimes();
    this.#list.show();
    findAll('.talk', HTMLElement, element).flatMap(talk => newAtEndOf(talk, known)).forEach(announce);
  }
}

/**
 * Earlier replies that were asked for are new to the page too, but are no news.
 *
 * @param {HTMLElement} talk
 * @param {Set<string>} knownIds
 */
function newAtEndOf(talk, knownIds) {
  const messages = findAll('.message', HTMLElement, talk);
  return messages.slice(messages.findLastIndex(message => knownIds.has(message.id)) + 1);
}

/** @param {HTMLElement} message */
function announce(message) {
  const number = around(message, '.thread')?.dataset.number;
  const author = find('.byline b', HTMLElement, message).textContent;
  message.classList.add('fresh');
  find('#news', HTMLElement).textContent = `New in thread ${number}, from ${author}`;
}

/**
 * A message that is already there is left alone, since a screen reader would repeat it.
 *
 * @param {string | Node} message
 */
function showConnectionError(message) {
  const error = find('#connection', HTMLElement);
  const text = typeof message === 'string' ? message : message.textContent;
  if (error.hidden || error.textContent !== text) error.replaceChildren(message);
  error.hidden = false;
}
