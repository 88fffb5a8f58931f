import { call } from './api.js';
import { PAGE, button, empty, hint, notify, pager, table, time } from './parts.js';

/** @typedef {{address: string, reason: 'bounce' | 'complaint', at: string, source: string, status: ?string}} Suppression */

const REASONS = { bounce: 'Hard bounce', complaint: 'Marked as spam' };

/** @param {Suppression} block */
async function lift({ address, reason }) {
  if (reason === 'complaint' && !confirm(`${address} marked a mail as spam. Mail them again?`)) return;
  await call('DELETE', `suppressions/${encodeURIComponent(address)}`);
  notify(`Mail goes to ${address} again.`);
  await showSuppressions();
}

/** @param {Suppression} block */
function origin({ source, status }) {
  const from = source === 'smtp' ? 'Refused by the SMTP server' : `Reported to the ${source} hook`;
  return status ? `${from}, ${status}` : from;
}

/** @type {Record<string, (block: Suppression) => unknown>} */
const COLUMNS = {
  Address: (block) => block.address,
  Reason: (block) => [REASONS[block.reason], hint(origin(block))],
  Since: (block) => time(block.at),
  '': (block) => button('Lift', () => lift(block)),
};

export async function showSuppressions(offset = 0) {
  const view = /** @type {HTMLElement} */ (document.querySelector('[data-view=suppressions]'));
  const filter = /** @type {HTMLInputElement} */ (view.querySelector('input'));
  const result = /** @type {HTMLElement} */ (view.querySelector('.result'));
  const address = filter.value.trim();
  const { suppressions, pagination } = await call('GET', 'suppressions', { address, limit: PAGE, offset });
  if (suppressions.length === 0) {
    result.replaceChildren(empty(address ? 'No blocked address matches.' : 'No address is blocked.'));
  } else {
    result.replaceChildren(table(suppressions, COLUMNS), pager(pagination, showSuppressions));
  }
}
