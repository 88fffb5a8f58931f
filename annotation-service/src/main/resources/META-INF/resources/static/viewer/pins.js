// A marker is the element that shows a spot: the region's outline, if it is one, and a pin.
import {dataOf, find, findAll, make, setCurrent} from '../page/dom.js';
import {imageSize} from './geometry.js';

/** @import {Spot} from './geometry.js' */
/** @import {Pin} from './viewer.js' */

const TOOLTIP_LENGTH = 200;

/**
 * @param {Pin[]} pins
 * @param {HTMLElement} sheet where to draw them, which in a comparison may be the other version
 * @param {HTMLElement} ownSheet the version that they were made on
 */
export function drawPins(pins, sheet, ownSheet) {
  const stale = new Map(findAll('.spot[data-id]', HTMLElement, sheet).map(marker => [dataOf(marker, 'id'), marker]));
  // Versions differ in height, and a spot keeps its distance from the top.
  const stretch = shapeOf(ownSheet) / shapeOf(sheet);
  for (const {id, number, status, label, text, isShown, isSelected, anchor} of pins) {
    const marker = stale.get(id) ?? sheet.appendChild(makeMarker(''));
    const y = Number(anchor.y) * stretch;
    const height = Math.min(Number(anchor.height) * stretch, 100 - y);
    const title = text.slice(0, TOOLTIP_LENGTH);
    stale.delete(id);
    Object.assign(marker.dataset, {id, status});
    Object.assign(pinOf(marker), {textContent: number, ariaLabel: label, title, tabIndex: -1});
    marker.hidden = !isShown || y > 100;
    setCurrent(marker, isSelected);
    place(marker, {x: Number(anchor.x), y, width: Number(anchor.width), height});
  }
  stale.forEach(marker => marker.remove());
}

/** @param {string} label */
export function makeMarker(label) {
  const marker = make('div', {className: 'spot'});
  marker.append(make('button', {className: 'pin', type: 'button', ariaLabel: label}));
  return marker;
}

/**
 * @param {string} id the thread's
 * @param {HTMLElement} sheet
 */
export function markerOf(id, sheet) {
  return find(`.spot[data-id="${id}"]`, HTMLElement, sheet);
}

/** @param {HTMLElement} marker */
export function pinOf(marker) {
  return find('.pin', HTMLElement, marker);
}

/**
 * @param {HTMLElement} marker
 * @param {Spot} spot
 */
export function place(marker, {x, y, width, height}) {
  Object.assign(marker.style, {left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%`});
  marker.classList.toggle('region', width > 0);
}

/** @param {HTMLElement} sheet */
function shapeOf(sheet) {
  const {width, height} = imageSize(sheet);
  return height / width;
}
