import {dataOf, findAll, on} from '../page/dom.js';
import {Composer} from './composer.js';
import {drawPins, markerOf} from './pins.js';
import {Stage} from './stage.js';

/** @import {Viewer} from './viewer.js' */

/**
 * The viewer of a screenshot, or of two versions side by side.
 *
 * @param {string} draftKey under which the tab remembers an unsent comment
 * @returns {Viewer}
 */
export function startImageViewer(draftKey) {
  const stage = new Stage();
  const composer = new Composer(stage, draftKey);

  /** @type {Viewer} */
  const viewer = {
    showPins: pins => findAll('.sheet', HTMLElement).forEach(sheet => drawPins(pins, sheet, stage.sheet)),
    reveal: id => stage.reveal(markerOf(id, stage.sheet)),
    hasNewPin: () => composer.isOpen(),
  };

  on('click', '.spot[data-id]', HTMLElement, marker => viewer.onPinClick?.(dataOf(marker, 'id')));
  composer.onPlace = () => viewer.onNewPin?.();
  composer.onSent = id => viewer.onThreadCreated?.(id);
  stage.start();
  composer.start();
  return viewer;
}
