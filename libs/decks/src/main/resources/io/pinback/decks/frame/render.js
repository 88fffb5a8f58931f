// A slide that is being published. It is brought to rest and measured, and then photographed with its text and without.
// It tells the page around it of its layout, and then answers each of that page's wishes: "draw" and "hide text".
import {check} from './checks.js';
import {takeOverClock} from './clock.js';
import {drawSlide} from './drawing.js';
import {watchLoading} from './loading.js';
import {finishAnimations, HEIGHT, revealAll, setStage, wantedSection, WIDTH} from './stage.js';
import {addStandIns} from './stand-ins.js';
import {hideEditable, numbersOf, readPieces, textBoxesOf} from './texts.js';

/**
 * @import {Clock} from './clock.js'
 * @import {Fault} from './checks.js'
 * @typedef {{selector: string, box: number[]}} Mapped
 */

/** Longer than an entrance takes, and shorter than an autoplay waits. */
const ENTRANCE_MS = 2500;
const PATIENCE_MS = 8000;
const QUIET_MS = 250;

/** @param {() => void} loadElementsScript */
export function startRendering(loadElementsScript) {
  const section = wantedSection();
  const clock = takeOverClock();
  const {faults, requests} = watchLoading();
  addStandIns();

  const measured = new Promise(resume => addEventListener('load', resume)).then(async () => {
    const stage = await setStage(section, clock, () => settle(clock, requests));
    const pieces = readPieces();
    loadElementsScript();
    /** @type {Mapped[]} */
    const mapped = Reflect.get(window, 'pinbackElements')({scale: 1}).elements;
    const shown = pieces.flatMap(({lines}) => lines).filter(({box}) => isInFrame(numbersOf(box)));
    const layout = {
      elements: mapped.filter(({box}) => isInFrame(box)),
      findings: [...faults, ...check(stage, pieces)].map(found => located(found, mapped)),
      lines: shown.map(({text, box}) => ({text, box: numbersOf(box)})),
      texts: textBoxesOf(pieces),
      links: visible('a[href]').flatMap(link => [...link.getClientRects()].map(box => ({address: link.getAttribute('data-pinback-href') ?? link.getAttribute('href'), box: numbersOf(box)}))),
      placeholders: visible('[data-pinback-request]').map(box => ({position: Number(box.getAttribute('data-pinback-request')), box: numbersOf(box.getBoundingClientRect())})),
    };
    return {layout, hideText: () => hideEditable(pieces)};
  });

  /** @param {Promise<object>} answer */
  const tell = answer => answer.catch(error => ({failure: String(error)})).then(message => parent.postMessage(message, '*'));
  void tell(measured.then(({layout}) => ({layout})));
  addEventListener('message', ({source, data}) => {
    if (source !== parent) return;
    if (data === 'draw') void tell(drawSlide().then(png => ({png})));
    if (data === 'hide text') void tell(measured.then(({hideText}) => hideText()).then(() => ({isHidden: true})));
  });
}

/**
 * @param {Clock} clock
 * @param {Set<Promise<unknown>>} requests
 */
async function settle(clock, requests) {
  const arrivals = () => Promise.race([Promise.allSettled([document.fonts.ready, ...requests, ...visible('img').map(image => image instanceof HTMLImageElement && image.decode())]), clock.sleep(PATIENCE_MS)]);
  await arrivals();
  if (document.querySelector('script[type=module]')) await awaitImports(clock);
  // In two halves, since what the first shows may set off an observer.
  for (const millis of [ENTRANCE_MS / 5, ENTRANCE_MS]) {
    await clock.paint();
    await clock.skip(millis);
    finishAnimations(() => true);
  }
  clock.stop();
  revealAll(document.querySelector('[data-pinback-slide].active') ?? document.body);
  await arrivals();
  finishAnimations(() => true);
  document.getAnimations().forEach(animation => animation.playState === 'running' && animation.cancel());
  document.querySelectorAll('video').forEach(video => video.pause());
}

/**
 * Nothing tells that a module has begun to import another, only that it has finished.
 *
 * @param {Clock} clock
 */
async function awaitImports(clock) {
  const progress = () => performance.getEntriesByType('resource').length + document.body.querySelectorAll('*').length;
  for (let rounds = PATIENCE_MS / QUIET_MS / 2, before = -1; rounds > 0 && progress() !== before; rounds--) {
    before = progress();
    await clock.sleep(QUIET_MS);
  }
}

/** @param {string} selector */
function visible(selector) {
  return [...document.querySelectorAll(selector)].filter(element => element.checkVisibility({visibilityProperty: true}) && !element.closest('[data-pinback-slide]:not(.active)'));
}

/** @param {number[]} box */
function isInFrame([x, y, width, height]) {
  return x < WIDTH && y < HEIGHT && x + width > 0 && y + height > 0;
}

/**
 * @param {Fault} found
 * @param {Mapped[]} mapped
 */
function located({element, source, ...rest}, mapped) {
  const written = element?.closest('[data-pinback-source]')?.getAttribute('data-pinback-source');
  const named = element && mapped.find(each => Reflect.get(each, 'source') === written && !each.selector.includes('>>>') && element.matches(each.selector));
  return {...rest, selector: named?.selector ?? (element?.id ? `#${CSS.escape(element.id)}` : element?.localName), source: source ?? written};
}
