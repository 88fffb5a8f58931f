// Brings one section of a one-file deck to the front: by the deck's own means first, since those also draw its charts.

/** @import {Clock} from './clock.js' */

const SHOWN_CLASSES = ['active', 'visible', 'current', 'is-active', 'is-visible', 'is-current', 'present', 'show', 'shown', 'on', 'in-view'];
const GO_TO_FUNCTIONS = ['goToSlide', 'gotoSlide', 'showSlide', 'goTo', 'goto', 'go', 'show', 'setSlide'];
const NEXT = /next|\(\s*\+?1\s*\)/i;
const CONTROLS = /(^|[^a-z])(nav|navigation|prog(?!ram)|counter|controls?|hints?|dots|pager|pagination|toolbar|hud|hotzone)/i;

/**
 * @param {HTMLElement | SVGElement} element
 * @param {Record<string, string>} styles
 */
export function force(element, styles) {
  Object.entries(styles).forEach(([name, value]) => element.style.setProperty(name, value, 'important'));
}

/**
 * @param {HTMLElement[]} sections
 * @param {HTMLElement} wanted
 * @param {Clock} clock
 */
export async function bringToFront(sections, wanted, clock) {
  // A scrollbar that takes room would make the slide narrower than it is anywhere else.
  for (let parent = wanted.parentElement; parent; parent = parent.parentElement) force(parent, {'scrollbar-width': 'none'});
  await clock.paint();
  const marks = SHOWN_CLASSES.filter(name => sections.some(each => each.classList.contains(name)) && !sections.every(each => each.classList.contains(name)));
  const display = sections.map(each => getComputedStyle(each).display).find(value => value !== 'none') ?? 'block';
  const isCurrent = () => marks.some(name => wanted.classList.contains(name));
  if (wanted !== sections[0]) {
    // Offsets know nothing of transforms, by which a pile's waiting slides may stick out far enough to be scrolled to.
    const isPiled = wanted.offsetTop === sections[0].offsetTop && wanted.offsetLeft === sections[0].offsetLeft;
    if (!isPiled) wanted.scrollIntoView({behavior: 'instant'});
    if (scrollY > 0 || wanted.parentElement?.scrollTop || wanted.parentElement?.scrollLeft) await clock.paint();
    else await advance(sections.indexOf(wanted), isCurrent, marks.length > 0, clock);
  }
  await clock.skip(100);

  const hold = () => {
    for (const name of new Set(['active', 'visible', ...marks])) {
      sections.forEach(each => each.classList.contains(name) !== (each === wanted) && each.classList.toggle(name));
    }
  };
  hold();
  // An autoplay or a click would move on. Only a few rounds, so that a deck that fights back cannot hang the page.
  let rounds = 100;
  new MutationObserver(() => rounds-- > 0 && hold()).observe(wanted, {attributeFilter: ['class']});
  addEventListener('scroll', event => event.stopImmediatePropagation(), true);

  wanted.hidden = false;
  if (getComputedStyle(wanted).display === 'none') force(wanted, {display});
  const {width, height} = getComputedStyle(wanted);
  force(wanted, {width, height, display: getComputedStyle(wanted).display, flex: 'none', visibility: 'visible', opacity: '1'});
  // Out of the flow and yet laid out, so that CSS counters still count them.
  sections.forEach(other => other !== wanted && force(other, {position: 'fixed', top: '200vh', left: '0', visibility: 'hidden', opacity: '0'}));
  hideControlsAround(wanted);
}

/**
 * @param {number} index of the wanted slide, from 0
 * @param {() => boolean} hasArrived
 * @param {boolean} canTell whether the deck marks its current slide
 * @param {Clock} clock
 */
async function advance(index, hasArrived, canTell, clock) {
  const goTo = GO_TO_FUNCTIONS.map(name => Reflect.get(window, name)).find(each => typeof each === 'function' && each.length > 0);
  for (const number of goTo && canTell ? [index, index + 1] : []) {
    try {
      if (!hasArrived()) goTo(number);
    } catch {
      // It was only a guess at what the function takes.
    }
    await clock.skip(hasArrived() ? 0 : 1000);
  }
  // A slide may take several presses, one for each of its steps.
  for (let presses = canTell ? 6 * index : index; presses > 0 && !hasArrived(); presses--) {
    document.body.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowRight', code: 'ArrowRight', keyCode: 39, bubbles: true, cancelable: true}));
    await clock.skip(hasArrived() ? 0 : 1000);
  }
  const next = [...document.querySelectorAll(':is(button, [onclick]):not([data-pinback-slide] *)')].find(each => NEXT.test([...each.attributes].map(({value}) => value).join()));
  for (let clicks = canTell ? index : 0; clicks > 0 && !hasArrived() && next instanceof HTMLElement; clicks--) {
    next.click();
    await clock.skip(hasArrived() ? 0 : 1000);
  }
}

/**
 * The viewer has its own, and a counter would change every picture whenever a slide is added.
 *
 * @param {HTMLElement} slide
 */
function hideControlsAround(slide) {
  for (const element of document.body.querySelectorAll(':not([data-pinback-slide], [data-pinback-slide] *)')) {
    const isControl = element.matches('nav, button') || CONTROLS.test(`${element.id} ${element.getAttribute('class')}`.replace(/(?<=[a-z])(?=[A-Z])/g, '-'));
    if (isControl && element instanceof HTMLElement && !element.contains(slide)) force(element, {visibility: 'hidden', opacity: '0'});
  }
}
