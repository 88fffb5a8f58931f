// A clock that can be put forward, so that charts, counters and staggered reveals end without being waited for.

/**
 * @typedef {object} Clock
 * @property {(millis: number) => Promise<void>} skip runs what would have happened in that time
 * @property {() => void} stop nothing that the deck has scheduled runs any more
 * @property {(millis: number) => Promise<void>} sleep in real time
 * @property {() => Promise<void>} paint waits for the next frame, in which observers are told
 */

/** @returns {Clock} */
export function takeOverClock() {
  const FRAME_MS = 16;
  /** Once skipping has taken this long, frames are dropped. */
  const BUDGET_MS = 120;
  const [wait, nextFrame] = [window.setTimeout.bind(window), requestAnimationFrame.bind(window)];
  const [realNow, realDate] = [performance.now.bind(performance), Date.now];
  /** @type {Map<number, {run: () => void, due: number, every?: number}>} */
  const timers = new Map();
  /** @type {Map<number, FrameRequestCallback>} */
  const frames = new Map();
  let [ahead, lastId, isStopped] = [0, 0, false];
  const now = () => realNow() + ahead;

  /** @param {() => void} work */
  function attempt(work) {
    try {
      if (!isStopped) work();
    } catch (error) {
      reportError(error);
    }
  }

  /**
   * @param {number} id
   * @param {() => void} run
   * @param {number} delay
   * @param {number} [every]
   */
  function schedule(id, run, delay, every) {
    const timer = {run, due: now() + delay, every};
    timers.set(id, timer);
    wait(() => timers.get(id) === timer && fire(id), delay);
    return id;
  }

  /** @param {number} id */
  function fire(id) {
    const timer = timers.get(id);
    timers.delete(id);
    if (!timer || isStopped) return;
    if (timer.every !== undefined) schedule(id, timer.run, timer.every, timer.every);
    attempt(timer.run);
  }

  /** @param {number} id */
  function draw(id) {
    const callback = frames.get(id);
    frames.delete(id);
    if (callback) attempt(() => callback(now()));
  }

  /** @type {(handler: unknown, rest: unknown[]) => () => void} */
  const bound = (handler, rest) => () => typeof handler === 'function' && handler(...rest);
  /** @param {number} id */
  const clear = id => void (timers.delete(id) || frames.delete(id));
  Object.assign(window, {
    /** @type {(handler: unknown, delay?: number, ...rest: unknown[]) => number} */
    setTimeout: (handler, delay, ...rest) => schedule(++lastId, bound(handler, rest), Number(delay) || 0),
    /** @type {(handler: unknown, delay?: number, ...rest: unknown[]) => number} */
    setInterval: (handler, delay, ...rest) => schedule(++lastId, bound(handler, rest), Number(delay) || 0, Number(delay) || 0),
    /** @param {FrameRequestCallback} callback */
    requestAnimationFrame(callback) {
      const id = ++lastId;
      frames.set(id, callback);
      nextFrame(() => draw(id));
      return id;
    },
    clearTimeout: clear,
    clearInterval: clear,
    cancelAnimationFrame: clear,
    Date: new Proxy(Date, {construct: (type, given, target) => Reflect.construct(type, given.length > 0 ? given : [Date.now()], target)}),
  });
  performance.now = now;
  Date.now = () => Math.round(realDate() + ahead);

  return {
    async skip(millis) {
      const [start, end] = [realNow(), now() + millis];
      while (now() < end && timers.size + frames.size > 0) {
        ahead += realNow() - start < BUDGET_MS ? FRAME_MS : millis / 4;
        [...timers].forEach(([id, timer]) => timer.due <= now() && fire(id));
        [...frames.keys()].forEach(draw);
        // Lets the deck's promises go on.
        await null;
      }
    },
    stop: () => void (isStopped = true),
    sleep: millis => new Promise(resume => wait(resume, millis)),
    // A frame that is out of sight is never painted.
    paint: () => new Promise(resume => void [nextFrame(() => wait(resume)), wait(resume, 250)]),
  };
}
