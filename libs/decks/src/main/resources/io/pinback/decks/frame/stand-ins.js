/** A sandbox makes these throw, which would stop a deck that only wants to remember its place. */
export function addStandIns() {
  for (const name of ['localStorage', 'sessionStorage']) {
    /** @type {Map<string, string>} */
    const items = new Map();
    /** @type {Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'clear'>} */
    const storage = {
      getItem: key => items.get(key) ?? null,
      setItem: (key, value) => void items.set(key, String(value)),
      removeItem: key => void items.delete(key),
      clear: () => items.clear(),
    };
    Object.defineProperty(window, name, {value: storage});
  }
  // They would also fill the history of the page around the frame.
  history.pushState = history.replaceState = () => {};
  // No content security policy covers these.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);
}
