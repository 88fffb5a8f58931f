// The text that a slide shows: where each line is, and how it looks.
import {force} from './sections.js';
import {HEIGHT, WIDTH} from './stage.js';

/**
 * @typedef {{text: string, box: DOMRect}} Line
 * @typedef {{node: Text, element: Element, block: Element, lines: Line[], opacity: number, isTurned: boolean}} Piece one text node
 * @typedef {{text: string, font: string, size: number, bold: boolean, italic: boolean, underline: boolean, spacing: number, color: number[], link?: string}} Run
 */

const MOST_PIECES = 2000;
const ICON_FONT = /icon|symbols|awesome/i;

/** @param {DOMRect} box */
export function numbersOf({x, y, width, height}) {
  return [x, y, width, height].map(number => Math.round(number * 10) / 10);
}

/** @returns {Piece[]} */
export function readPieces() {
  /** @type {Piece[]} */
  const pieces = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node instanceof Text && pieces.length < MOST_PIECES; node = walker.nextNode()) {
    const element = node.parentElement;
    if (!element || !node.data.trim() || !element.checkVisibility({opacityProperty: true, visibilityProperty: true})) continue;
    let [opacity, isTurned, isForReaders] = [1, false, false];
    /** @type {Element | undefined} */
    let block;
    for (let each = /** @type {Element | null} */ (element); each; each = each.parentElement) {
      const style = getComputedStyle(each);
      const {b, m11, m22} = new DOMMatrix(style.transform);
      opacity *= Number(style.opacity);
      isTurned ||= Math.abs(b) > 0.01 || m11 < 0 || m22 < 0 || style.rotate !== 'none' || style.writingMode !== 'horizontal-tb';
      isForReaders ||= each instanceof HTMLElement && !['inline', 'contents'].includes(style.display) && style.overflow !== 'visible' && Math.min(each.offsetWidth, each.offsetHeight) <= 2 && each !== document.body && each !== document.documentElement;
      if (!['inline', 'contents'].includes(style.display) || each.matches('text')) block ??= each;
    }
    const lines = isForReaders ? [] : linesOf(node);
    if (lines.length > 0) pieces.push({node, element, block: block ?? element, lines, opacity, isTurned});
  }
  return pieces;
}

/**
 * @param {Text} node
 * @returns {Line[]}
 */
function linesOf(node) {
  const range = document.createRange();
  /** @type {{from: number, to: number, top: number}[]} */
  const spans = [];
  // Scripts without spaces may break after any character.
  for (const {index, 0: word} of node.data.matchAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]+/gu)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getClientRects()[0];
    const last = spans.at(-1);
    if (!box?.width) continue;
    if (last && Math.abs(last.top - box.top) < box.height / 2) last.to = index + word.length;
    else spans.push({from: index, to: index + word.length, top: box.top});
  }
  return spans.map(({from, to}) => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return {text: asShown(node.data.slice(from, to), node.parentElement), box: range.getBoundingClientRect()};
  });
}

/**
 * @param {string} text
 * @param {Element | null} element
 */
function asShown(text, element) {
  const {whiteSpace, textTransform} = getComputedStyle(element ?? document.body);
  const spaced = whiteSpace.startsWith('pre') ? text : text.replace(/[ \t\n]+/g, ' ');
  if (textTransform === 'capitalize') return spaced.replace(/(?<=^|\s)\p{L}/gu, letter => letter.toUpperCase());
  if (textTransform === 'lowercase') return spaced.toLowerCase();
  return textTransform === 'uppercase' ? spaced.toUpperCase() : spaced;
}

/**
 * Whether a text box could stand for it. All else stays a part of the artwork.
 *
 * @param {Piece} piece
 */
function isEditable({element, lines, isTurned}) {
  const style = getComputedStyle(element);
  const isInside = lines.every(({box}) => box.right > 0 && box.left < WIDTH && box.bottom > 0 && box.top < HEIGHT);
  return element instanceof HTMLElement && !isTurned && isInside && !ICON_FONT.test(style.fontFamily.split(',')[0]) && !parseFloat(style.webkitTextStrokeWidth) && !element.closest('select, textarea, math, .katex');
}

/**
 * A text box for each stretch of text that flows together.
 *
 * @param {Piece[]} pieces
 */
export function textBoxesOf(pieces) {
  /** @type {Piece[][]} */
  const groups = [];
  for (const piece of pieces.filter(isEditable)) {
    const last = groups.at(-1)?.at(-1);
    if (last?.block === piece.block && between(last, piece) !== null) groups.at(-1)?.push(piece);
    else groups.push([piece]);
  }
  return groups.flatMap(splitIfIndented).map(group => {
    const boxes = group.flatMap(({lines}) => lines.map(({box}) => box));
    const [left, top] = [Math.min(...boxes.map(box => box.left)), Math.min(...boxes.map(box => box.top))];
    const [right, bottom] = [Math.max(...boxes.map(box => box.right)), Math.max(...boxes.map(box => box.bottom))];
    const count = 1 + boxes.filter((box, i) => i > 0 && isBelow(box, boxes[i - 1])).length;
    const {textAlign, direction} = getComputedStyle(group[0].block);
    const isRtl = direction === 'rtl';
    return {
      box: numbersOf(new DOMRect(left, top, right - left, bottom - top)),
      align: textAlign.includes('center') ? 'center' : ['right', isRtl ? 'start' : 'end'].includes(textAlign) ? 'right' : 'left',
      rtl: isRtl,
      line_count: count,
      line_height: count > 1 ? (bottom - boxes[0].bottom) / (count - 1) : bottom - top,
      runs: group.map((piece, i) => runOf(piece, i > 0 ? (between(group[i - 1], piece) ?? '') : '', i === 0, i === group.length - 1)),
    };
  });
}

/** @type {(box: DOMRect, other: DOMRect) => boolean} */
const isBelow = (box, other) => box.top + box.height / 2 > other.bottom;

/**
 * Text that begins after an icon or a label and then wraps has no one left edge, so each of its lines gets a box.
 *
 * @param {Piece[]} group
 * @returns {Piece[][]}
 */
function splitIfIndented(group) {
  const lefts = group.flatMap(({lines}) => lines.map(({box}) => box.left));
  const {textAlign, direction, whiteSpace} = getComputedStyle(group[0].block);
  const isIndented = /start|left/.test(textAlign) && direction === 'ltr' && !whiteSpace.startsWith('pre') && lefts[0] > Math.min(...lefts) + 4;
  return isIndented ? group.flatMap(piece => piece.lines.map(line => [{...piece, node: new Text(line.text), lines: [line]}])) : [group];
}

/**
 * The space or the line breaks between two pieces of one block. Null if more than that parts them.
 *
 * @param {Piece} earlier
 * @param {Piece} later
 */
function between(earlier, later) {
  const [end, start] = [earlier.lines[earlier.lines.length - 1].box, later.lines[0].box];
  const range = document.createRange();
  range.setStartAfter(earlier.node);
  range.setEndBefore(later.node);
  const gap = range.cloneContents();
  const isApart = isBelow(start, end) ? start.top - end.bottom > 3 * start.height : Math.max(start.left - end.right, end.left - start.right) > start.height * 0.6;
  if (gap.textContent?.trim() || /flex|grid/.test(getComputedStyle(later.block).display) || (isApart && !getComputedStyle(later.element).whiteSpace.startsWith('pre'))) return null;
  return '\n'.repeat(gap.querySelectorAll('br').length) || asShown(gap.textContent ?? '', later.element);
}

/**
 * @param {Piece} piece
 * @param {string} before
 * @param {boolean} isFirst
 * @param {boolean} isLast
 * @returns {Run}
 */
function runOf({node, element, block, opacity}, before, isFirst, isLast) {
  const style = getComputedStyle(element);
  const scale = block instanceof HTMLElement && block.offsetWidth > 0 ? block.getBoundingClientRect().width / block.offsetWidth : 1;
  const shown = asShown(node.data, element);
  const text = isFirst || (before && !style.whiteSpace.startsWith('pre')) ? shown.trimStart() : shown;
  const [red, green, blue, alpha] = channelsOf(gradientOf(element)?.backgroundImage.match(/(rgba?|color|oklch|oklab)\([^)]*\)/)?.[0] ?? style.webkitTextFillColor);
  return {
    text: before + (isLast ? text.trimEnd() : text),
    font: usedFamilies(style.fontFamily),
    size: parseFloat(style.fontSize) * scale,
    bold: Number(style.fontWeight) >= 600,
    italic: style.fontStyle !== 'normal',
    underline: style.textDecorationLine.includes('underline'),
    spacing: (parseFloat(style.letterSpacing) || 0) * scale,
    color: [red, green, blue, Math.round(alpha * opacity)],
    link: element.closest('a[href]')?.getAttribute('href') ?? undefined,
  };
}

/** @type {Map<string, string>} */
const knownFamilies = new Map();

/**
 * The list without the families that this browser lacks, so that the first is the one that was seen.
 *
 * @param {string} families
 */
function usedFamilies(families) {
  const pen = knownFamilies.has(families) ? null : new OffscreenCanvas(1, 1).getContext('2d');
  if (pen) {
    /** @param {string} font */
    const widthIn = font => Object.assign(pen, {font: `40px ${font}`}).measureText('Wim 字 ש').width;
    const isThere = (/** @type {string} */ family) => ['serif', 'monospace'].some(other => widthIn(`${family}, ${other}`) !== widthIn(other));
    knownFamilies.set(families, families.split(',').filter(isThere).join(','));
  }
  return knownFamilies.get(families) ?? families;
}

/**
 * The style whose background fills the element's letters, if one does.
 *
 * @param {Element | null} element
 * @returns {CSSStyleDeclaration | null}
 */
function gradientOf(element) {
  const style = element && getComputedStyle(element);
  return element && (style?.backgroundClip.includes('text') ? style : gradientOf(element.parentElement));
}

/** @type {Map<string, number[]>} */
const knownColours = new Map();

/**
 * Red, green, blue and alpha, from 0 to 255, of any CSS colour.
 *
 * @param {string} colour
 */
export function channelsOf(colour) {
  const pixel = knownColours.has(colour) ? null : new OffscreenCanvas(1, 1).getContext('2d', {willReadFrequently: true});
  if (pixel) {
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
    knownColours.set(colour, [...pixel.getImageData(0, 0, 1, 1).data]);
  }
  return knownColours.get(colour) ?? [0, 0, 0, 255];
}

/**
 * Leaves the artwork: all that no text box stands for.
 *
 * @param {Piece[]} pieces
 */
export function hideEditable(pieces) {
  for (const {node} of pieces.filter(isEditable)) {
    const cover = document.createElement('pinback-text');
    force(cover, {all: 'unset', visibility: 'hidden'});
    node.replaceWith(cover);
    cover.append(node);
  }
}
