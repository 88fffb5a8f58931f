// The entry module of the pages that show threads. It alone knows both the thread list and the viewer.
import {find} from './page/dom.js';
import {startDrafts} from './threads/drafts.js';
import {ThreadList} from './threads/list.js';
import {LiveUpdates} from './threads/live.js';
import {MentionPicker} from './threads/mentions.js';
import {SeenReports} from './threads/seen.js';
import {startShortcuts} from './threads/shortcuts.js';
import {startImageViewer} from './viewer/image.js';

/** @import {Viewer} from './viewer/viewer.js' */

const threads = new ThreadList(find('#threads', HTMLElement));
const updates = new LiveUpdates(threads);
const seen = new SeenReports(threads);

startDrafts();
startShortcuts(threads);
if (document.getElementById('main-stage')) connect(startImageViewer(`pin-${threads.source}`));
new MentionPicker(find('#mention-picker', HTMLElement)).start();
threads.onOpen = () => seen.opened();
seen.start();
threads.start();
updates.start();

/** @param {Viewer} viewer */
function connect(viewer) {
  threads.onShow = () => viewer.showPins(threads.summaries());
  threads.onSelect = id => viewer.reveal(id);
  viewer.onPinClick = id => threads.focus(id);
  viewer.onNewPin = () => threads.select(null);
  viewer.onThreadCreated = async id => {
    await updates.refresh();
    if (threads.has(id)) {
      if (!viewer.hasNewPin()) threads.select(id);
    } else if (threads.hasOtherPages()) {
      location.assign(`/annotations/${id}`);
    }
  };
}
