import {find, on} from '../page/dom.js';
import {tabMemory} from '../page/memory.js';
import {watchDrawing} from './drawing.js';
import {clamp} from './geometry.js';
import {makeMarker, pinOf, place} from './pins.js';

/** @import {Spot} from './geometry.js' */
/** @import {Stage} from './stage.js' */

const ARROWS = new Map([['ArrowLeft', [-1, 0]], ['ArrowRight', [1, 0]], ['ArrowUp', [0, -1]], ['ArrowDown', [0, 1]]]);
const STEP_PX = 10;
const GAP_PX = 12;
const PIN_PX = 28;

/** A new comment: its spot on the image, and the form beside it. */
export class Composer {
  /** Called when someone picks a place, before the form opens. */
  onPlace = () => {};

  /** @type {(threadId: string) => void} */
  onSent = () => {};

  #stage;
  #draftKey;
  #form = find('#composer', HTMLFormElement);
  #comment = find('textarea', HTMLTextAreaElement, this.#form);
  #marker = makeMarker('New pin. Arrows move it, Shift and arrows stretch it, Enter goes to the comment.');
  #pin = pinOf(this.#marker);

  /** @type {Spot | null} */
  #spot = null;

  /**
   * @param {Stage} stage
   * @param {string} draftKey
   */
  constructor(stage, draftKey) {
    this.#stage = stage;
    this.#draftKey = draftKey;
  }

  start() {
    this.#startMarker();
    this.#startForm();
    const draft = /** @type {{spot: Spot, text: string} | null} */ (tabMemory.get(this.#draftKey));
    this.#comment.value = draft?.text ?? '';
    this.#moveTo(draft?.spot ?? null);
  }

  isOpen() {
    return this.#spot !== null;
  }

  #startMarker() {
    const stage = this.#stage;
    this.#marker.classList.add('new');
    this.#pin.textContent = '+';
    stage.sheet.append(this.#marker);

    watchDrawing(stage, {
      preview: spot => this.#showMarker(spot),
      cancel: () => this.#showMarker(this.#spot),
      finish: spot => {
        this.onPlace();
        this.#moveTo(spot);
        this.#comment.focus({preventScroll: true});
        if (this.#isPinCovered()) stage.reveal(this.#marker);
      },
    });
    find('#new-pin', HTMLElement).onclick = () => {
      this.onPlace();
      this.#moveTo(this.#spot ?? {...stage.positionAt(stage.middle()), width: 0, height: 0});
      this.#pin.focus();
    };
    this.#pin.onclick = () => this.#comment.focus();
    this.#pin.addEventListener('keydown', event => this.#nudge(event));
    this.#pin.addEventListener('keydown', event => this.#leaveOnEscape(event));
  }

  #startForm() {
    this.#comment.oninput = () => this.#keepDraft();
    this.#form.onreset = () => this.#moveTo(null);
    this.#form.addEventListener('keydown', event => this.#leaveOnEscape(event));
    on('sent', '#composer', HTMLFormElement, (form, {detail: request}) => {
      const threadId = request.getResponseHeader('Pinback-Thread');
      form.reset();
      if (threadId) this.onSent(threadId);
    });

    const placeForm = () => this.#placeForm();
    this.#stage.element.addEventListener('scroll', placeForm);
    this.#stage.element.addEventListener('stage:resized', placeForm);
    new ResizeObserver(placeForm).observe(this.#form);
  }

  /** @param {Spot | null} spot null closes the form */
  #moveTo(spot) {
    this.#spot = spot;
    this.#showMarker(spot);
    this.#form.hidden = spot === null;
    if (spot) {
      const fields = {x: spot.x, y: spot.y, width: spot.width || '', height: spot.height || ''};
      for (const [name, value] of Object.entries(fields)) {
        find(`[name=${name}]`, HTMLInputElement, this.#form).value = String(value);
      }
      this.#placeForm();
    }
    this.#keepDraft();
  }

  /** @param {Spot | null} spot */
  #showMarker(spot) {
    this.#marker.hidden = spot === null;
    if (spot) place(this.#marker, spot);
  }

  #keepDraft() {
    const text = this.#comment.value;
    tabMemory.set(this.#draftKey, this.#spot && text ? {spot: this.#spot, text} : null);
  }

  /** On a phone the form takes room from the stage. */
  #isPinCovered() {
    return this.#pin.getBoundingClientRect().bottom > this.#stage.element.getBoundingClientRect().bottom;
  }

  /** Beside the spot if there is room, else below or above it, and always in view. */
  #placeForm() {
    if (!this.#spot) return;
    const box = this.#marker.getBoundingClientRect();
    const canvas = find('.canvas', HTMLElement).getBoundingClientRect();
    const {offsetWidth: width, offsetHeight: height, style} = this.#form;
    let left = Math.max(box.right, box.left + PIN_PX) + GAP_PX;
    let top = box.top - PIN_PX;
    if (left + width + GAP_PX > canvas.right) {
      left = box.left;
      top = box.bottom + GAP_PX + height < canvas.bottom ? box.bottom + GAP_PX : box.top - PIN_PX - GAP_PX - height;
    }
    style.setProperty('--left', `${clamp(left - canvas.left, GAP_PX, canvas.width - width - GAP_PX)}px`);
    style.setProperty('--top', `${clamp(top - canvas.top, GAP_PX, canvas.height - height - GAP_PX)}px`);
  }

  /** @param {KeyboardEvent} event */
  #nudge(event) {
    const arrow = ARROWS.get(event.key);
    if (!arrow || !this.#spot) return;
    event.preventDefault();
    const {clientWidth, clientHeight} = this.#stage.sheet;
    const [stepX, stepY] = [(100 * STEP_PX) / clientWidth, (100 * STEP_PX) / clientHeight];
    const [across, down] = [arrow[0] * stepX, arrow[1] * stepY];
    const {x, y, width, height} = this.#spot;
    if (event.shiftKey) {
      const size = {width: Math.max(stepX, width + across), height: Math.max(stepY, height + down)};
      if (x + size.width <= 100 && y + size.height <= 100) this.#moveTo({x, y, ...size});
    } else {
      this.#moveTo({x: clamp(x + across, 0, 100 - width), y: clamp(y + down, 0, 100 - height), width, height});
    }
    this.#stage.reveal(this.#marker);
  }

  /**
   * Only Cancel throws text away.
   *
   * @param {KeyboardEvent} event
   */
  #leaveOnEscape(event) {
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    if (!this.#comment.value) this.#form.reset();
    this.#stage.element.focus({preventScroll: true});
  }
}
