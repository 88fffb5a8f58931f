// Makes one slide fill the frame, with all of its content shown.
import {bringToFront, force} from './sections.js';

/** @import {Clock} from './clock.js' */

export const WIDTH = 1920;
export const HEIGHT = 1080;

const REVEALED = /reveal|fragment|step|fade|anim|appear|build|stagger|rise|slide-?(up|in)/i;
const PLACEHOLDER_STYLE = `
  [data-pinback-request] {
    box-sizing: border-box; display: flex; align-items: center; justify-content: center; overflow: hidden; padding: 0;
    outline: 3px dashed #6b7386 !important; outline-offset: -3px; background: #8a91a12e;
  }
  [data-pinback-request]::before {
    content: attr(title) "\\A" attr(data-pinback-size); padding: 10px 20px; border-radius: 10px; background: #fffd; color: #3b4150;
    font: 500 26px/1.4 system-ui, sans-serif; text-align: center; white-space: pre-wrap;
  }`;

/**
 * @typedef {object} Stage
 * @property {HTMLElement} slide all that belongs to the slide
 * @property {HTMLElement | null} canvas the element that sets its size, unless the window does
 * @property {{width: number, height: number}} natural how large the deck itself showed the canvas
 * @property {boolean} isSection whether the file has other slides
 */

/** Which section this frame is for, from 1. To be called while the script first runs. */
export function wantedSection() {
  const section = Number(document.currentScript?.dataset.pinbackSection);
  document.currentScript?.remove();
  return section;
}

/**
 * @param {number} section
 * @param {Clock} clock
 * @param {() => Promise<void>} settle what else must happen before the slide is measured
 * @returns {Promise<Stage>}
 */
export async function setStage(section, clock, settle) {
  const sections = [...document.querySelectorAll('[data-pinback-slide]')].filter(each => each instanceof HTMLElement);
  const slide = sections[section - 1] ?? document.body;
  const isSection = sections.length > 1;
  document.head.append(Object.assign(document.createElement('style'), {textContent: PLACEHOLDER_STYLE}));
  if (slide !== document.body) {
    await bringToFront(sections, slide, clock);
    finishAnimations(animation => animation.effect instanceof KeyframeEffect && Boolean(animation.effect.target?.contains(slide)));
  }
  await settle();
  const canvas = canvasOf(slide);
  const {width, height} = (canvas ?? document.documentElement).getBoundingClientRect();
  if (canvas) fit(isSection ? outermostLike(canvas) : canvas, isSection);
  for (const box of slide.querySelectorAll('[data-pinback-request]')) {
    if (box instanceof HTMLElement) box.dataset.pinbackSize = `${box.offsetWidth} × ${box.offsetHeight}`;
  }
  return {slide: isSection ? slide : document.body, canvas, natural: {width, height}, isSection};
}

/** @param {(animation: Animation) => boolean} isMeant */
export function finishAnimations(isMeant) {
  for (const animation of document.getAnimations().filter(isMeant)) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0) animation.finish();
  }
}

/**
 * Shows what still waits for a key or a scroll that will never come.
 *
 * @param {ParentNode} slide
 */
export function revealAll(slide) {
  for (const element of slide.querySelectorAll('*')) {
    if (!(element instanceof HTMLElement || element instanceof SVGElement) || element.getAnimations().some(each => each.playState === 'running')) continue;
    const {opacity, visibility} = getComputedStyle(element);
    const isHidden = opacity === '0' || (visibility === 'hidden' && element.matches('.fragment, .step'));
    if (isHidden && (REVEALED.test(element.getAttribute('class') ?? '') || element.matches('[data-aos], [data-step], [data-reveal], [data-animate], [data-anim]'))) {
      element.classList.add('visible', 'revealed', 'in-view', 'is-visible', 'show');
      finishAnimations(animation => element.getAnimations().includes(animation));
      if (getComputedStyle(element).opacity === '0') force(element, {opacity: '1', visibility: 'visible', transform: 'none', filter: 'none'});
    }
  }
}

/**
 * @param {HTMLElement} slide
 * @returns {HTMLElement | null}
 */
function canvasOf(slide) {
  const marked = slide.querySelector('.slide-canvas');
  if (marked instanceof HTMLElement) return marked;
  if (slide !== document.body) return slide;
  if (hasFixedSize(slide)) return slide;
  const [only, ...others] = [...slide.children].filter(child => child.getClientRects().length > 0);
  const isPadded = slide.offsetHeight >= HEIGHT && !only?.matches('.slide');
  return only instanceof HTMLElement && others.length === 0 && hasFixedSize(only) && !isPadded ? only : null;
}

/** @param {HTMLElement} element */
function hasFixedSize(element) {
  const styles = element.computedStyleMap?.();
  const isFixed = ['width', 'height|min-height'].every(names => names.split('|').some(name => /^[1-9].*px$/.test(String(styles?.get(name)))));
  return isFixed && element.offsetWidth >= WIDTH / 3 && element.offsetHeight >= HEIGHT / 3;
}

/**
 * A stage of the slide's own size often holds the background, and must move with it.
 *
 * @param {HTMLElement} element
 * @returns {HTMLElement}
 */
function outermostLike(element) {
  const parent = element.parentElement;
  if (!parent || parent === document.body) return element;
  const [inner, outer] = [element, parent].map(each => each.getBoundingClientRect());
  const isAlike = [inner.left - outer.left, inner.top - outer.top, inner.right - outer.right, inner.bottom - outer.bottom].every(gap => Math.abs(gap) < 1);
  return isAlike ? outermostLike(parent) : element;
}

/**
 * Scales and moves the canvas onto the frame. These two properties add to whatever transform the deck has given it.
 *
 * @param {HTMLElement} canvas
 * @param {boolean} isSection
 */
function fit(canvas, isSection) {
  /** @type {HTMLElement[]} */
  const around = [];
  for (let parent = canvas.parentElement; parent; parent = parent.parentElement) around.push(parent);
  if (isSection) {
    around.forEach(parent => {
      force(parent, {'scroll-snap-type': 'none', overflow: 'hidden'});
      parent.scrollTo({left: 0, top: 0, behavior: 'instant'});
    });
  }
  const box = canvas.getBoundingClientRect();
  const isInPlace = [box.left, box.top, box.right - WIDTH, box.bottom - HEIGHT].every(gap => Math.abs(gap) < 1);
  // A whole document that is too large is shown as it would be anywhere else, so that the checks see what is wrong.
  if (isInPlace || box.width * box.height === 0 || (!isSection && (box.width > WIDTH - 1 || box.height > HEIGHT - 1))) return;

  // A card of another shape is a part of its page, and would grow over the rest.
  const isInside = box.left >= 0 && box.top >= 0 && box.right <= WIDTH && box.bottom <= HEIGHT;
  if (isInside && Math.abs(box.width / box.height - WIDTH / HEIGHT) > 0.05) return;

  around.forEach(parent => force(parent, {overflow: parent === document.documentElement ? 'hidden' : 'visible'}));
  const scale = Math.min(WIDTH / box.width, HEIGHT / box.height);
  force(canvas, {transition: 'none', scale: String(scale), translate: '0px 0px'});
  const scaled = canvas.getBoundingClientRect();
  // An ancestor's scale changes how far a pixel moves it.
  force(canvas, {translate: '100px 0px'});
  const step = (canvas.getBoundingClientRect().left - scaled.left) / 100 || 1;
  force(canvas, {translate: `${((WIDTH - scaled.width) / 2 - scaled.left) / step}px ${((HEIGHT - scaled.height) / 2 - scaled.top) / step}px`});
}
