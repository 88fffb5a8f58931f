import {dataOf, find, findAll} from '../page/dom.js';
import {clamp, imageSize} from './geometry.js';

/** @import {Position, WindowPoint} from './geometry.js' */

const ZOOM_STEPS = [0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4];
const REVEAL_MARGIN_PX = 32;

/**
 * A phone's capture often has three pixels for one, and would fill a desktop at its full size.
 *
 * @type {Record<string, number>}
 */
const WIDEST = {mobile: 430, tablet: 1024, desktop: Infinity};

/** Zooming and scrolling. Spots are placed in percent of the image, so they follow with no work. */
export class Stage {
  /** The part of the page that scrolls. It gets a "stage:resized" event after each zoom and change of size. */
  element = find('#main-stage', HTMLElement);

  /** The image, with its pins. */
  sheet = find('.sheet', HTMLElement, this.element);

  /**
   * Null fits the image's width to the stage.
   *
   * @type {number | null}
   */
  #zoom = null;

  start() {
    find('#zoom-in', HTMLElement).onclick = () =>
      this.#zoomTo(ZOOM_STEPS.find(step => step > this.#scale() + 0.01) ?? this.#scale());
    find('#zoom-out', HTMLElement).onclick = () =>
      this.#zoomTo(ZOOM_STEPS.findLast(step => step < this.#scale() - 0.01) ?? this.#scale());
    find('#zoom-fit', HTMLElement).onclick = () => this.#zoomTo(this.#zoom === null ? 1 : null);
    this.element.addEventListener('wheel', event => this.#zoomByWheel(event), {passive: false});
    scrollTogether(findAll('.stage', HTMLElement));
    new ResizeObserver(() => this.#layOut()).observe(this.element, {box: 'border-box'});
    this.#layOut();
  }

  /**
   * @param {WindowPoint} point
   * @returns {Position}
   */
  positionAt({clientX, clientY}) {
    const box = this.sheet.getBoundingClientRect();
    return {
      x: clamp(((clientX - box.left) / box.width) * 100, 0, 100),
      y: clamp(((clientY - box.top) / box.height) * 100, 0, 100),
    };
  }

  /**
   * The middle of the part of the image that is in view.
   *
   * @returns {WindowPoint}
   */
  middle() {
    const [view, image] = [this.element.getBoundingClientRect(), this.sheet.getBoundingClientRect()];
    return {
      clientX: (Math.max(view.left, image.left) + Math.min(view.right, image.right)) / 2,
      clientY: (Math.max(view.top, image.top) + Math.min(view.bottom, image.bottom)) / 2,
    };
  }

  /**
   * Scrolls an element into view, unless it is there. Of one too large for that, it shows the top left corner.
   *
   * @param {Element} element
   */
  reveal(element) {
    const [view, box] = [this.element.getBoundingClientRect(), element.getBoundingClientRect()];
    this.element.scrollBy(
      shiftToReveal(box.left - view.left, box.width, view.width),
      shiftToReveal(box.top - view.top, box.height, view.height),
    );
  }

  #scale() {
    return this.sheet.getBoundingClientRect().width / imageSize(this.sheet).width;
  }

  /**
   * @param {number | null} zoom
   * @param {WindowPoint} fixed what is under this point stays there
   */
  #zoomTo(zoom, fixed = this.middle()) {
    const {x, y} = this.positionAt(fixed);
    this.#zoom = zoom;
    this.#layOut();
    const {left, top, width, height} = this.sheet.getBoundingClientRect();
    this.element.scrollBy(left + (width * x) / 100 - fixed.clientX, top + (height * y) / 100 - fixed.clientY);
  }

  /**
   * A pinch on a trackpad arrives as the wheel with Ctrl.
   *
   * @param {WheelEvent} event
   */
  #zoomByWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const zoom = this.#scale() * Math.exp(-clamp(event.deltaY, -20, 20) / 100);
    this.#zoomTo(clamp(zoom, Math.min(...ZOOM_STEPS), Math.max(...ZOOM_STEPS)), event);
  }

  /** Both versions of a comparison get one width, so that the same things stand level. */
  #layOut() {
    const {element, sheet} = this;
    const room = element.clientWidth - 2 * parseFloat(getComputedStyle(element).paddingLeft);
    const full = imageSize(sheet).width;
    const width = this.#zoom === null ? Math.min(room, full, WIDEST[dataOf(sheet, 'viewport')]) : this.#zoom * full;
    findAll('.sheet', HTMLElement).forEach(each => (each.style.width = `${width}px`));
    find('#zoom-fit', HTMLElement).textContent = `${Math.round(this.#scale() * 100)}%`;
    // A finger draws at once in any direction in which it could not scroll.
    sheet.style.touchAction = [
      element.scrollWidth > element.clientWidth ? 'pan-x' : '',
      element.scrollHeight > element.clientHeight ? 'pan-y' : '',
      'pinch-zoom',
    ].join(' ');
    element.dispatchEvent(new Event('stage:resized'));
  }
}

/**
 * How far to scroll along one axis.
 *
 * @param {number} offset from the start of the view
 * @param {number} size
 * @param {number} viewSize
 */
function shiftToReveal(offset, size, viewSize) {
  const isInView = offset >= REVEAL_MARGIN_PX && offset + size <= viewSize - REVEAL_MARGIN_PX;
  return isInView ? 0 : offset - Math.max(REVEAL_MARGIN_PX, (viewSize - size) / 2);
}

/**
 * A shorter image stops early, so a scroll that only followed the other's must not lead it back.
 *
 * @param {HTMLElement[]} stages
 */
function scrollTogether(stages) {
  /** @type {Map<HTMLElement, string>} */
  const followedTo = new Map();
  /** @param {HTMLElement} stage */
  const position = stage => `${stage.scrollLeft} ${stage.scrollTop}`;

  for (const leader of stages) {
    leader.addEventListener('scroll', () => {
      if (followedTo.get(leader) === position(leader)) return;
      followedTo.delete(leader);
      for (const other of stages.filter(each => each !== leader)) {
        other.scrollTo(leader.scrollLeft, leader.scrollTop);
        followedTo.set(other, position(other));
      }
    });
  }
}
