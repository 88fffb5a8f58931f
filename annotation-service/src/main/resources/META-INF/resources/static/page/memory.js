// Small values that outlive a page. A browser may refuse storage, and everything must still work then.

class Memory {
  #storage;

  /** @param {() => Storage} storage */
  constructor(storage) {
    this.#storage = storage;
  }

  /**
   * @param {string} key
   * @returns {unknown} null if nothing is stored
   */
  get(key) {
    return this.#use(storage => JSON.parse(storage.getItem(key) ?? 'null'));
  }

  /**
   * @param {string} key
   * @param {unknown} value null removes the key
   */
  set(key, value) {
    this.#use(storage => (value === null ? storage.removeItem(key) : storage.setItem(key, JSON.stringify(value))));
  }

  clear() {
    this.#use(storage => storage.clear());
  }

  /** @param {(storage: Storage) => unknown} action */
  #use(action) {
    try {
      return action(this.#storage());
    } catch {
      return null;
    }
  }
}

export const tabMemory = new Memory(() => sessionStorage);
export const browserMemory = new Memory(() => localStorage);
