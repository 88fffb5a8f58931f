// Draws the slide into a PNG, where no browser is driven from outside. The libraries for this read default styles through a
// frame of their own, which a sandbox forbids. So a copy of the document, with its own style sheets, becomes an SVG image.
import {HEIGHT, WIDTH} from './stage.js';

/** An image starts its animations afresh, and never runs them. */
const AT_REST = '*, ::before, ::after { animation-delay: 0s !important; animation-duration: 0s !important; transition: none !important; }';

/** @type {Map<string, Promise<string>>} */
const embedded = new Map();

/** @returns {Promise<string>} in base64 */
export async function drawSlide() {
  const root = document.documentElement;
  const copy = /** @type {HTMLElement} */ (root.cloneNode(true));
  const copies = [copy, ...copy.querySelectorAll('*')];
  await Promise.all([root, ...root.querySelectorAll('*')].map((element, index) => complete(element, copies[index])));
  copy.querySelectorAll('script, style, link, noscript, template').forEach(each => each.remove());
  const comments = document.createNodeIterator(copy, NodeFilter.SHOW_COMMENT);
  for (let comment; (comment = comments.nextNode()); ) comment.parentNode?.removeChild(comment);

  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const [style, frame] = ['style', 'foreignObject'].map(name => svg.appendChild(document.createElementNS(svg.namespaceURI, name)));
  [svg, frame].forEach(each => Object.entries({width: WIDTH, height: HEIGHT}).forEach(([name, size]) => each.setAttribute(name, String(size))));
  style.textContent = (await Promise.all([...document.styleSheets].map(rulesOf))).join('\n') + AT_REST;
  // The image's root is the svg, so it takes over the size of a rem and the background of the window.
  const ground = [root, document.body].map(each => getComputedStyle(each)).find(each => each.backgroundImage !== 'none' || each.backgroundColor !== 'rgba(0, 0, 0, 0)');
  svg.style.cssText = `all: initial; display: block; width: ${WIDTH}px; height: ${HEIGHT}px; font-size: ${getComputedStyle(root).fontSize}; background: ${await withFiles(ground?.background ?? '#fff', location.href)}`;
  copy.style.cssText += `; min-height: ${HEIGHT}px; overflow: hidden !important; font-size: ${getComputedStyle(root).fontSize}`;
  if (getComputedStyle(root).overflow === 'visible') copy.querySelector('body')?.style.setProperty('overflow', 'visible', 'important');
  frame.append(copy);

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, ''))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {width: WIDTH, height: HEIGHT});
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.toDataURL().replace(/^.*,/, '');
}

/**
 * Gives a copy what cloning leaves out, and takes from it what XML has no way to write.
 *
 * @param {Element} element
 * @param {Element} copy
 */
async function complete(element, copy) {
  copy.getAttributeNames().forEach(name => /^(?!xmlns)(xlink:)?[a-z_][\w.-]*$/i.test(name) || copy.removeAttribute(name));
  if (copy.hasAttribute('style')) copy.setAttribute('style', await withFiles(copy.getAttribute('style') ?? '', location.href));
  if (element instanceof HTMLSourceElement) {
    copy.remove();
  } else if (element instanceof HTMLImageElement && element.checkVisibility({visibilityProperty: true})) {
    copy.removeAttribute('srcset');
    copy.setAttribute('src', await embed(element.currentSrc));
  } else if (element instanceof HTMLAnchorElement && copy instanceof HTMLElement) {
    // In an image nothing is a link.
    const {color, textDecoration} = getComputedStyle(element);
    Object.assign(copy.style, {color, textDecoration});
  } else if (element instanceof SVGImageElement) {
    copy.setAttribute('href', await embed(new URL(element.href.baseVal, location.href).href));
  } else if (element instanceof HTMLCanvasElement) {
    const picture = document.createElement('img');
    const style = getComputedStyle(element);
    [...style].forEach(name => picture.style.setProperty(name, style.getPropertyValue(name)));
    try {
      picture.src = element.toDataURL();
    } catch {
      // A canvas that holds a picture from a file cannot be read, and stays blank.
    }
    copy.replaceWith(picture);
  }
}

/**
 * @param {CSSStyleSheet | null} sheet
 * @returns {Promise<string>}
 */
async function rulesOf(sheet) {
  if (!sheet || sheet.disabled || !matchMedia(sheet.media.mediaText).matches) return '';
  const address = sheet.href ?? location.href;
  try {
    return (await Promise.all([...sheet.cssRules].map(rule => (rule instanceof CSSImportRule ? rulesOf(rule.styleSheet) : withFiles(rule.cssText, address))))).join('\n');
  } catch {
    // An imported sheet is loaded without CORS, so its rules must be fetched again.
    const again = new CSSStyleSheet();
    await again.replace(await (await fetch(address)).text());
    return withFiles([...again.cssRules].map(rule => rule.cssText).join('\n'), address);
  }
}

/**
 * @param {string} css
 * @param {string} base
 */
async function withFiles(css, base) {
  const parts = css.split(/url\(["']?((?!#|data:|["'])[^"')]+)["']?\)/);
  return (await Promise.all(parts.map(async (part, index) => (index % 2 === 0 ? part : `url(${await embed(URL.parse(part, base)?.href ?? '')})`)))).join('');
}

/** @param {string} address */
function embed(address) {
  const data = embedded.get(address) ?? asData(address).catch(() => 'data:,');
  embedded.set(address, data);
  return data;
}

/**
 * @param {string} address
 * @returns {Promise<string>}
 */
async function asData(address) {
  if (!address || address.startsWith('data:')) return address;
  const file = await (await fetch(address)).blob();
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise(resume => (reader.onloadend = resume));
  return String(reader.result);
}
