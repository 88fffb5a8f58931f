// What goes wrong while a slide loads. Links that are written in its files have been checked before.

/** @import {Fault} from './checks.js' */

const MOST_FAULTS = 20;

/** @returns {{faults: Fault[], requests: Set<Promise<unknown>>}} both change as the slide runs */
export function watchLoading() {
  /** @type {Fault[]} */
  const faults = [];
  /** @type {Set<Promise<unknown>>} */
  const requests = new Set();
  const base = location.href.match(/^.*?\/deck-files\/[^/]+\//)?.[0] ?? location.origin;
  /** @param {string} address */
  const pathOf = address => decodeURI(address.slice(base.length).replace(/[?#].*/, ''));
  /** @param {Fault} found */
  const note = found => faults.length < MOST_FAULTS && !faults.some(({message}) => message === found.message) && faults.push(found);

  /** @type {(address: string, element?: Element) => void} */
  const miss = (address, element) => {
    if (address.startsWith(base)) note({severity: 'blocker', kind: 'missing_asset', element, source: element ? undefined : pathOf(location.href), message: `${pathOf(address)} is not in the deck, or cannot be read.`});
  };
  /** @type {(error: unknown, file?: string) => void} */
  const crash = (error, file) => {
    const source = pathOf(file?.startsWith(base) ? file : location.href);
    // A library that could not be had is reported already, and its callers are not at fault.
    const lacksALibrary = error instanceof ReferenceError && document.querySelector('script[src="data:,"]') !== null;
    note({severity: lacksALibrary ? 'warning' : 'blocker', kind: 'script_error', source, message: `A script failed: ${String(error).replaceAll(base, '')}`});
  };

  addEventListener(
    'error',
    event => {
      const {target} = event;
      // A recording also fails in a browser that lacks its codec.
      if (target instanceof HTMLMediaElement || target instanceof HTMLSourceElement) return;
      if (target instanceof Element) miss(String(Reflect.get(target, 'src') ?? Reflect.get(target, 'href')), target);
      else if (!event.message.includes('ResizeObserver loop')) crash(event.error ?? event.message, event.filename);
    },
    true,
  );
  addEventListener('unhandledrejection', event => crash(event.reason));
  addEventListener('securitypolicyviolation', ({blockedURI, target}) => {
    const element = target instanceof Element ? target : null;
    if (/^(http|ws)/.test(blockedURI)) note({severity: 'warning', kind: 'external_resource', element, source: pathOf(location.href), message: `A script asked for ${blockedURI}, but a slide cannot reach the network.`});
  });

  // A library may keep quiet about a part of itself that it could not load.
  new PerformanceObserver(loaded => loaded.getEntries().forEach(entry => Reflect.get(entry, 'responseStatus') === 404 && miss(entry.name))).observe({type: 'resource'});

  const realFetch = fetch;
  window.fetch = (...given) => {
    const request = realFetch(...given);
    const read = request.then(async response => void (response.ok ? await response.clone().blob() : miss(response.url))).catch(() => {});
    requests.add(read);
    void read.then(() => requests.delete(read));
    return request;
  };
  return {faults, requests};
}
