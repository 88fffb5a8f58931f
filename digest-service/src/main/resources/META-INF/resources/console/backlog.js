import { call } from './api.js';
import { element, hint, time } from './parts.js';

function age(seconds) {
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}

/** @param {{since: string, reply: string} | null} paused */
function showPause(paused) {
  const banner = /** @type {HTMLElement} */ (document.querySelector('#paused'));
  banner.hidden = !paused;
  if (!paused) return;
  banner.replaceChildren(
    element('b', 'problem', 'Sending is paused since ', time(paused.since)),
    element('pre', '', paused.reply),
    hint('No mail is lost. One batch is tried at a time, and the first that is accepted resumes sending.'));
}

export async function showBacklog() {
  const status = await call('GET', 'status');
  showPause(status.paused);
  for (const node of document.querySelectorAll('[data-figure]')) {
    const name = node.dataset.figure;
    const value = status[name];
    if (name === 'oldest_unsent_seconds') node.textContent = status.unsent ? age(value) : '–';
    else node.textContent = value.toLocaleString('en');
    node.classList.toggle('problem', value > 0 && ['failed', 'quarantined', 'expired'].includes(name ?? ''));
  }
}
