// A slide that someone looks at. Keys, swipes and links belong to the page around it, which is told of them.
import {takeOverClock} from './clock.js';
import {revealAll, setStage, wantedSection} from './stage.js';
import {addStandIns} from './stand-ins.js';

const SWIPE_PX = 150;
const VIEWER_KEYS = /^(Arrow(Left|Right|Up|Down)|Page(Up|Down)|Home|End|Escape|[ fF1-9])$/;

export function startShowing() {
  const section = wantedSection();
  const clock = takeOverClock();
  /** @param {Record<string, string | boolean>} message */
  const tell = message => parent.postMessage(message, '*');
  addStandIns();

  addEventListener('load', async () => {
    const {slide} = await setStage(section, clock, async () => {});
    // Or the browser would take a swipe for its own Back and Forward.
    document.querySelectorAll('*').forEach(each => each instanceof HTMLElement && (each.style.touchAction = 'pan-y pinch-zoom'));
    tell({shown: true});
    await clock.sleep(1500);
    revealAll(slide);
  });

  /**
   * Ahead of the deck's own listeners, which would turn to another slide.
   *
   * @template {keyof WindowEventMap} Name
   * @param {Name} name
   * @param {(event: WindowEventMap[Name]) => void} handle
   */
  const intercept = (name, handle) => addEventListener(name, event => event.isTrusted && handle(event), {capture: true, passive: false});

  intercept('keydown', event => {
    const isTyping = event.target instanceof Element && event.target.matches('input, textarea, select, [contenteditable]');
    if (!VIEWER_KEYS.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.stopImmediatePropagation();
    if (isTyping && event.key !== 'Escape') return;
    event.preventDefault();
    tell({key: event.key});
  });
  intercept('wheel', event => event.stopImmediatePropagation());

  /** @type {Touch | undefined} */
  let start;
  intercept('touchstart', event => {
    event.stopImmediatePropagation();
    start = event.touches.length === 1 ? event.touches[0] : undefined;
  });
  intercept('touchend', event => {
    event.stopImmediatePropagation();
    const end = event.changedTouches[0];
    const [across, down] = start ? [end.clientX - start.clientX, end.clientY - start.clientY] : [0, 0];
    if (Math.abs(across) > Math.max(SWIPE_PX, Math.abs(down))) tell({swipe: across < 0 ? 'left' : 'right'});
  });
  intercept('click', event => {
    const link = event.target instanceof Element && event.target.closest('a[href]');
    if (!link) return;
    event.preventDefault();
    tell({link: link.getAttribute('data-pinback-href') ?? link.getAttribute('href') ?? ''});
  });
}
