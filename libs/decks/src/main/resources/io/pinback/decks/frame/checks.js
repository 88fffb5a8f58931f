// What is wrong with a slide's layout. Text is judged strictly, and decoration hardly at all.
import {HEIGHT, WIDTH} from './stage.js';
import {channelsOf} from './texts.js';

/**
 * @import {Stage} from './stage.js'
 * @import {Piece} from './texts.js'
 * @typedef {{severity: 'blocker' | 'warning', kind: string, element?: Element | null, source?: string, message: string}} Fault
 */

/** Rounding, and the overhang of a letter. */
const SLACK_PX = 3;
const MOST_OF_A_KIND = 10;
const FIGURE = /[$€£¥₹]\s?\d[\d.,]*\s?(k|m|bn?|million|billion)?|\d[\d.,]*\s?(%|[€×]|(x|k|m|bn|million|billion|trillion|percent)(?![\p{L}\d]))|\b\d{1,3}(,\d{3})+\b/iu;
const CITATION = /\b(sources?|quellen?|fuentes?|fonte|bron|data|ref(erences?)?)\s*[:：—–-]|according to|https?:\/\/|来源|來源|出典|출처|источник/i;

/**
 * @param {Stage} stage
 * @param {Piece[]} pieces
 * @returns {Fault[]}
 */
export function check(stage, pieces) {
  const content = pieces.filter(piece => stage.slide.contains(piece.element) && !isDecoration(piece));
  return [checkCanvas(stage), checkScrollbars(stage, content), checkEdges(content), checkPictures(stage), checkOverlaps(content), checkFigures(stage, content)]
    .flatMap(faults => faults.slice(0, MOST_OF_A_KIND));
}

/** @type {(kind: string, element: Element | null, message: string, isBlocker?: boolean) => Fault} */
const fault = (kind, element, message, isBlocker = true) => ({severity: isBlocker ? 'blocker' : 'warning', kind, element, message});

/** @param {Piece} piece */
const quote = piece => `“${[...(piece.block.textContent ?? '').replace(/\s+/g, ' ').trim()].slice(0, 40).join('')}”`;

/**
 * A watermark, a huge faint numeral, a lone quotation mark or an emoji.
 *
 * @param {Piece} piece
 */
function isDecoration({element, node, opacity}) {
  const style = getComputedStyle(element);
  const strength = style.backgroundClip.includes('text') ? opacity : (opacity * channelsOf(style.color)[3]) / 255;
  const isMarked = element.closest('[aria-hidden=true]:not([data-pinback-slide]), [role=presentation], [class*=decor], [class*=watermark], [class*=marquee], [class*=ticker]');
  return strength <= 0.25 || isMarked !== null || !/[\p{L}\p{N}]/u.test(node.data);
}

/**
 * A line's box has room above and below its letters, which tight leading may well overlap.
 *
 * @param {DOMRect} box
 */
function inkOf(box) {
  return new DOMRect(box.x, box.y + box.height * 0.28, box.width, box.height * 0.47);
}

/** @type {(box: DOMRect, around: DOMRect, across?: boolean, down?: boolean) => number} */
const excessOf = (box, around, across = true, down = true) =>
  Math.round(Math.max(0, ...(across ? [around.left - box.left, box.right - around.right] : []), ...(down ? [around.top - box.top, box.bottom - around.bottom] : [])));

/** @param {Stage} stage */
function checkCanvas({canvas, natural, isSection}) {
  if (!canvas) return [];
  const [width, height] = [canvas.offsetWidth, canvas.offsetHeight];
  const isWide = Math.abs(width / height - WIDTH / HEIGHT) < 0.01;
  const scalesItself = Math.abs(natural.width - width) > SLACK_PX;
  if ((Math.abs(width - WIDTH) <= SLACK_PX && Math.abs(height - HEIGHT) <= SLACK_PX) || (isWide && scalesItself)) return [];
  return [fault('canvas', canvas, `The slide is ${width} × ${height}, and should be ${WIDTH} × ${HEIGHT}.`, !(isWide && isSection))];
}

/**
 * @param {Stage} stage
 * @param {Piece[]} content
 */
function checkScrollbars({slide, canvas, isSection}, content) {
  const root = document.documentElement;
  const ofWindow = getComputedStyle(getComputedStyle(root).overflow === 'visible' ? document.body : root);
  /** @type {(element: Element, style: CSSStyleDeclaration, scrolls: RegExp) => number} */
  const scrollOf = (element, style, scrolls) =>
    Math.max(scrolls.test(style.overflowX) ? element.scrollWidth - element.clientWidth : 0, scrolls.test(style.overflowY) ? element.scrollHeight - element.clientHeight : 0);
  /** @type {(inside: Element[]) => boolean} */
  const onlyBleeds = inside => {
    const beyond = inside.filter(element => excessOf(element.getBoundingClientRect(), new DOMRect(0, 0, WIDTH, HEIGHT)) > 1);
    return beyond.length > 0 && beyond.every(element => isPlacedFreely(element, slide) && !content.some(piece => element.contains(piece.element)));
  };
  const faults = [slide, ...slide.querySelectorAll('*')]
    .filter(element => element !== document.body && scrollOf(element, getComputedStyle(element), /auto|scroll/) > SLACK_PX)
    .map(element => {
      const isBleed = (element === slide || element === canvas) && onlyBleeds([...element.querySelectorAll('*')]);
      return fault('scrollbar', element, `The element scrolls by ${scrollOf(element, getComputedStyle(element), /auto|scroll/)} px, so some of it is out of sight.`, !isBleed);
    });
  const scroll = isSection ? 0 : scrollOf(document.scrollingElement ?? root, ofWindow, /auto|scroll|visible/);
  if (scroll <= 1) return faults;
  const isBleed = onlyBleeds([root, document.body, ...document.body.querySelectorAll('*')]);
  return [fault('scrollbar', document.body, `The page scrolls by ${scroll} px. Check its margins, and hide the overflow of what bleeds off the edge.`, !isBleed), ...faults];
}

/** @type {(element: Element | null, slide: Element) => boolean} */
const isPlacedFreely = (element, slide) =>
  element !== null && element !== slide && slide.contains(element) && (/absolute|fixed/.test(getComputedStyle(element).position) || isPlacedFreely(element.parentElement, slide));

/**
 * The nearest box that cuts some of this one off. One as large as the slide counts as the slide's edge.
 *
 * @param {Element} element
 * @param {DOMRect} box
 */
function clipperOf(element, box) {
  let isAbsolute = false;
  for (let each = /** @type {Element | null} */ (element); each && each !== document.body; each = each.parentElement) {
    const {overflowX, overflowY, position, transform, display} = getComputedStyle(each);
    const around = each.getBoundingClientRect();
    if (isAbsolute && position === 'static' && transform === 'none') continue;
    isAbsolute = position === 'absolute';
    const isSlideSized = around.width >= WIDTH - SLACK_PX && around.height >= HEIGHT - SLACK_PX;
    if (!isSlideSized && !['inline', 'contents'].includes(display) && excessOf(box, around, overflowX !== 'visible', overflowY !== 'visible') > SLACK_PX) return each;
  }
  return null;
}

/** @param {Piece[]} content */
function checkEdges(content) {
  /** @type {Map<Element, Fault>} */
  const faults = new Map();
  for (const piece of content) {
    for (const ink of piece.lines.map(({box}) => inkOf(box))) {
      const clipper = clipperOf(piece.element, ink);
      const excess = excessOf(ink, new DOMRect(0, 0, WIDTH, HEIGHT));
      if (clipper && !/auto|scroll/.test(getComputedStyle(clipper).overflow)) {
        faults.set(clipper, faults.get(clipper) ?? fault('text_overflow', clipper, `The text ${quote(piece)} is cut off by its box.`));
      } else if (!clipper && excess > SLACK_PX) {
        faults.set(piece.block, fault('overflow', piece.block, `The text ${quote(piece)} reaches ${excess} px past the edge of the slide.`));
      }
    }
  }
  return [...faults.values()];
}

/**
 * A picture that was placed by hand may bleed, as long as most of it shows.
 *
 * @param {Stage} stage
 */
function checkPictures({slide}) {
  return [...slide.querySelectorAll('img:not([alt=""]), canvas, video, table, svg[role=img], [data-pinback-request]')].flatMap(element => {
    const box = element.getBoundingClientRect();
    const excess = excessOf(box, new DOMRect(0, 0, WIDTH, HEIGHT));
    const isShown = box.width > 0 && element.checkVisibility({opacityProperty: true, visibilityProperty: true}) && !element.closest('[aria-hidden=true], [role=presentation]');
    const shownArea = Math.max(0, Math.min(box.right, WIDTH) - Math.max(box.left, 0)) * Math.max(0, Math.min(box.bottom, HEIGHT) - Math.max(box.top, 0));
    const bleeds = (isPlacedFreely(element, slide) && shownArea > (box.width * box.height) / 4) || shownArea >= WIDTH * HEIGHT;
    return isShown && excess > SLACK_PX && !bleeds && !clipperOf(element, box) ? [fault('overflow', element, `The ${element.localName} reaches ${excess} px past the edge of the slide.`)] : [];
  });
}

/** @param {Piece[]} content */
function checkOverlaps(content) {
  const inks = content
    .filter(piece => !piece.isTurned && !piece.element.closest('math, .katex'))
    .flatMap(piece => piece.lines.map(({box, text}) => ({piece, text, ink: inkOf(box)})))
    .filter(({piece, ink}) => !clipperOf(piece.element, ink));
  /** @type {Map<Element, Fault>} */
  const faults = new Map();
  inks.forEach((one, index) => {
    for (const other of inks.slice(index + 1)) {
      const across = Math.min(one.ink.right, other.ink.right) - Math.max(one.ink.left, other.ink.left);
      const down = Math.min(one.ink.bottom, other.ink.bottom) - Math.max(one.ink.top, other.ink.top);
      const smaller = Math.min(one.ink.height, other.ink.height);
      // The same words twice make a shadow or a glow.
      const isEffect = one.text === other.text && Math.abs(one.ink.x - other.ink.x) + Math.abs(one.ink.y - other.ink.y) < smaller / 2;
      if (one.piece.block !== other.piece.block && across > Math.max(SLACK_PX, smaller / 2) && down > smaller / 4 && !isEffect) {
        // A chart library places its own labels, and its user can do little about them.
        const isInChart = other.piece.element instanceof SVGElement && !other.piece.element.hasAttribute('data-pinback-source');
        faults.set(other.piece.block, fault('overlap', other.piece.block, `The text ${quote(other.piece)} overlaps ${quote(one.piece)}.`, !isInChart));
      }
    }
  });
  return [...faults.values()];
}

/**
 * @param {Stage} stage
 * @param {Piece[]} content
 */
function checkFigures({slide}, content) {
  const words = [slide.dataset.notes ?? '', slide.dataset.speakerNotes ?? ''];
  const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) if (!walker.currentNode.parentElement?.matches('script, style')) words.push(walker.currentNode.nodeValue ?? '');
  const isCited = slide.matches('[data-source]') || slide.querySelector('cite, [data-source], .source, .sources, .citation, .footnote') || CITATION.test(words.join(' '));
  const figure = content.find(({block}) => FIGURE.test(block.textContent ?? ''));
  if (isCited || !figure) return [];
  return [fault('unsourced_number', figure.block, `The figure ${figure.block.textContent?.match(FIGURE)?.[0].trim()} has no source on its slide or in its notes.`, false)];
}
