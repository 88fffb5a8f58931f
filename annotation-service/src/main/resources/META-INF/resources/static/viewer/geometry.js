/** @typedef {{x: number, y: number}} Position A place on the image, in percent of its size. */
/** @typedef {Position & {width: number, height: number}} Spot A region, or with no size a point. */
/** @typedef {{clientX: number, clientY: number}} WindowPoint */
/** @typedef {{width: number, height: number}} Size */

/**
 * The size of a sheet's image, in its own pixels.
 *
 * @param {HTMLElement} sheet
 * @returns {Size}
 */
export function imageSize({dataset}) {
  return {width: Number(dataset.width), height: Number(dataset.height)};
}

/**
 * A region is at least a pixel each way, so that a level drag still marks one, and lies inside the image.
 *
 * @param {Position} from
 * @param {Position} to
 * @param {Size} image
 * @returns {Spot}
 */
export function between(from, to, image) {
  if (from.x === to.x && from.y === to.y) return {...from, width: 0, height: 0};
  const width = Math.max(Math.abs(to.x - from.x), 100 / image.width);
  const height = Math.max(Math.abs(to.y - from.y), 100 / image.height);
  return {x: Math.min(from.x, to.x, 100 - width), y: Math.min(from.y, to.y, 100 - height), width, height};
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}
