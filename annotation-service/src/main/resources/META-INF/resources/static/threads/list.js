import {dataOf, find, findAll, on, setCurrent} from '../page/dom.js';
import {tabMemory} from '../page/memory.js';

/** The threads on the page: which is selected, and which the filter shows. */
export class ThreadList {
  /** Called whenever the threads, the selection or the filter may have changed. */
  onShow = () => {};

  /** @type {(id: string) => void} */
  onSelect = () => {};

  /** Called when someone opens a thread, and never because its content has changed. */
  onOpen = () => {};

  /** @type {() => string[][]} */
  moreOfView = () => [];

  #filters = findAll('#filter input', HTMLInputElement);

  /**
   * Threads stay until the filter is chosen again, so that one does not vanish as its answer arrives.
   *
   * @type {Set<string>}
   */
  #shownIds = new Set();

  /** @type {string | null} */
  #selectedId = null;
  #reported = Promise.resolve();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    /** The address of the list's HTML. */
    this.source = dataOf(element, 'source');
  }

  start() {
    on('click', '.thread', HTMLElement, thread => this.#selectUnlessSelected(thread));
    on('focusin', '.thread', HTMLElement, (thread, {target}) => {
      if (target instanceof HTMLTextAreaElement) this.#selectUnlessSelected(thread);
    });
    on('change', '#filter', HTMLElement, () => this.#applyFilter());
    // With several tabs open, the one in front is what an agent should take for "this one".
    addEventListener('focus', () => this.reportView());

    (this.#filters.find(filter => filter.value === tabMemory.get('filter')) ?? this.#filters[0]).checked = true;
    const linkedId = new URLSearchParams(location.search).get('thread');
    if (linkedId && this.has(linkedId)) this.focus(linkedId);
    else this.select(null);
  }

  /** @param {string} id */
  has(id) {
    return threadWith(id) !== null;
  }

  selected() {
    return this.#selectedId === null ? null : threadWith(this.#selectedId);
  }

  /** Each thread as plain data, those of the list's other pages too. A viewer reads the anchor's attributes itself. */
  summaries() {
    return findAll('.thread, #other-pins > i', HTMLElement, this.element).map(thread => ({
      id: idOf(thread),
      number: dataOf(thread, 'number'),
      status: dataOf(thread, 'status'),
      label: thread.ariaLabel ?? `Thread ${dataOf(thread, 'number')}, ${dataOf(thread, 'status')}`,
      text: (thread.querySelector('.text') ?? thread).textContent ?? '',
      isShown: thread.matches('.thread') ? !thread.hidden && thread.dataset.pending !== 'deletion' : this.#passesFilter(thread),
      isUnread: 'unread' in thread.dataset,
      isSelected: idOf(thread) === this.#selectedId,
      anchor: thread.dataset,
    }));
  }

  /** @param {string | null} id */
  select(id) {
    this.#selectedId = id;
    this.show();
    const thread = this.selected();
    if (thread) {
      thread.scrollIntoView({block: 'nearest'});
      this.onSelect(idOf(thread));
      this.onOpen();
      // Beside its pin, a thread scrolls by itself. In the list, what was clicked stays where it is.
      const talk = find('.talk', HTMLElement, thread);
      if (isLong(thread)) talk.scrollTop = talk.scrollHeight;
    }
    history.replaceState(null, '', this.#withSelection(location.href));
    this.reportView();
  }

  /**
   * Selects a thread, and gives it the keyboard.
   *
   * @param {string} id
   */
  focus(id) {
    this.select(id);
    const thread = this.selected();
    thread?.focus({preventScroll: true});
    if (thread && isLong(thread)) find('.talk > :last-child', HTMLElement, thread).scrollIntoView({block: 'nearest'});
  }

  /** @param {1 | -1} direction */
  step(direction) {
    const shown = this.#threads().filter(thread => !thread.hidden);
    const at = shown.findIndex(thread => thread === this.selected());
    const next = at < 0 ? shown.at(direction > 0 ? 0 : -1) : shown.at((at + direction) % shown.length);
    if (next) this.focus(idOf(next));
  }

  nextFilter() {
    this.#filters[(this.#filters.findIndex(filter => filter.checked) + 1) % this.#filters.length].click();
  }

  /** Applies the filter and the selection to whichever threads the list holds now. */
  show() {
    const threads = this.#threads();
    for (const thread of threads) {
      const id = idOf(thread);
      if (this.#passesFilter(thread) || id === this.#selectedId) this.#shownIds.add(id);
      thread.hidden = !this.#shownIds.has(id);
      setCurrent(thread, id === this.#selectedId);
    }
    find('#no-threads', HTMLElement).hidden = threads.some(thread => !thread.hidden);
    for (const tally of findAll('[data-tally]', HTMLElement)) {
      tally.textContent = dataOf(this.element, dataOf(tally, 'tally'));
    }
    this.onShow();
  }

  #threads() {
    return findAll('.thread', HTMLElement, this.element);
  }

  /** @param {HTMLElement} thread */
  #selectUnlessSelected(thread) {
    if (thread !== this.selected()) this.select(idOf(thread));
  }

  #applyFilter() {
    tabMemory.set('filter', this.#chosenFilter());
    this.#shownIds.clear();
    const selected = this.selected();
    this.select(selected && this.#passesFilter(selected) ? this.#selectedId : null);
  }

  #chosenFilter() {
    return this.#filters.find(filter => filter.checked)?.value;
  }

  /** @param {HTMLElement} thread */
  #passesFilter(thread) {
    return ['all', thread.dataset.status].includes(this.#chosenFilter());
  }

  /** @param {string} address */
  #withSelection(address) {
    const url = new URL(address, location.href);
    const selected = this.selected();
    if (selected) url.searchParams.set('thread', idOf(selected));
    else url.searchParams.delete('thread');
    return url;
  }

  /** A report that fails is not worth a message: the next one replaces it. */
  reportView() {
    const url = this.#withSelection(dataOf(this.element, 'view'));
    this.moreOfView().forEach(([name, value]) => url.searchParams.append(name, value));
    // One after another, so that the last is the one that stays.
    this.#reported = this.#reported.then(() => fetch(url, {method: 'POST', headers: {'HX-Request': 'true'}})).then(() => {}, () => {});
  }
}

/** @param {string} id */
function threadWith(id) {
  return document.getElementById(`thread-${id}`);
}

/**
 * A long thread opens on its latest replies.
 *
 * @param {HTMLElement} thread
 */
function isLong(thread) {
  return dataOf(thread, 'earlier') !== '0';
}

/** @param {HTMLElement} thread */
function idOf(thread) {
  return dataOf(thread, 'id');
}
