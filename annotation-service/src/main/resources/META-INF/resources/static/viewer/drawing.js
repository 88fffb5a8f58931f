// Turns a mouse, a pen or a finger on the image into a spot: a click is a point, and a drag is a region.
import {around} from '../page/dom.js';
import {between, imageSize} from './geometry.js';

/** @import {Position, Spot} from './geometry.js' */
/** @import {Stage} from './stage.js' */

/** @typedef {{first: PointerEvent, start: Position, isDrag: boolean, isHeld: boolean, timer?: number}} Stroke */

const HOLD_MS = 400;

/** @type {Record<string, number>} */
const TREMOR_PX = {mouse: 4, pen: 6, touch: 10};

/**
 * Calls preview while a region is drawn, then finish with the spot, or cancel if the browser took over to scroll.
 *
 * @param {Stage} stage
 * @param {{preview: (spot: Spot) => void, finish: (spot: Spot) => void, cancel: () => void}} listener
 */
export function watchDrawing(stage, {preview, finish, cancel}) {
  const {sheet} = stage;

  /** @type {Stroke | null} */
  let stroke = null;

  /** @type {(stroke: Stroke, event: PointerEvent) => Spot} */
  const spotOf = ({start, isDrag}, event) => between(start, isDrag ? stage.positionAt(event) : start, imageSize(sheet));
  const end = () => {
    clearTimeout(stroke?.timer);
    stroke = null;
  };

  sheet.addEventListener('pointerdown', event => {
    if (!event.isPrimary || event.button !== 0 || around(event.target, '.pin')) return;
    sheet.setPointerCapture(event.pointerId);
    stroke = {first: event, start: stage.positionAt(event), isDrag: false, isHeld: false};
    stroke.timer = window.setTimeout(() => stroke?.isDrag === false && preview(spotOf(stroke, event)), HOLD_MS);
  });

  sheet.addEventListener('pointermove', event => {
    if (event.pointerId !== stroke?.first.pointerId) return;
    const distance = Math.hypot(event.clientX - stroke.first.clientX, event.clientY - stroke.first.clientY);
    // By the events' own times, since a busy phone runs the timer before it delivers a swipe.
    if (!stroke.isDrag) stroke.isHeld = event.timeStamp - stroke.first.timeStamp >= HOLD_MS;
    stroke.isDrag ||= distance > (TREMOR_PX[event.pointerType] ?? TREMOR_PX.mouse);
    if (stroke.isDrag) preview(spotOf(stroke, event));
  });

  sheet.addEventListener('pointerup', event => {
    if (event.pointerId !== stroke?.first.pointerId) return;
    const spot = spotOf(stroke, event);
    end();
    finish(spot);
  });

  sheet.addEventListener('pointercancel', () => {
    if (!stroke) return;
    end();
    cancel();
  });

  // A finger that rested first draws, where it would otherwise scroll or open the image's menu.
  sheet.addEventListener('touchmove', event => stroke?.isHeld && event.preventDefault(), {passive: false});
  sheet.addEventListener('contextmenu', event => stroke?.first.pointerType === 'touch' && event.preventDefault());
  // The mouse events that follow a tap would take the focus from the comment, or land on it.
  sheet.addEventListener('touchend', event => {
    if (event.cancelable && !around(event.target, '.pin')) event.preventDefault();
  });
}
