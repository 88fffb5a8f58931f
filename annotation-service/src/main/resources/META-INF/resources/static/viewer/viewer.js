// What the workspace asks of a viewer, whatever it shows.

/**
 * A thread, as far as a viewer needs to know it.
 *
 * @typedef {object} Pin
 * @property {string} id
 * @property {string} number
 * @property {string} status
 * @property {string} label for screen readers
 * @property {string} text the first comment
 * @property {boolean} isShown
 * @property {boolean} isSelected
 * @property {DOMStringMap} anchor the thread's data attributes, from which each viewer reads its own kind of place
 */

/**
 * The workspace sets the three callbacks.
 *
 * @typedef {object} Viewer
 * @property {(pins: Pin[]) => void} showPins replaces the pins that it showed before
 * @property {(id: string) => void} reveal brings a pin into view
 * @property {() => boolean} hasNewPin whether a new comment is being written
 * @property {(id: string) => void} [onPinClick]
 * @property {() => void} [onNewPin] someone has picked the place for a new comment
 * @property {(id: string) => void} [onThreadCreated] the server has stored the new comment
 */

export {};
