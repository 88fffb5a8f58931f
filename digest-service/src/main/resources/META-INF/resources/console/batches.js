import { call } from './api.js';
import { showBacklog } from './backlog.js';
import { PAGE, badge, button, count, element, empty, hint, notify, pager, table, time } from './parts.js';

const form = document.querySelector('[data-view=batches] form');
const result = document.querySelector('[data-view=batches] .result');

export async function preview(key) {
  const dialog = document.querySelector('#preview');
  dialog.querySelector('iframe').srcdoc = await call('GET', `batches/${key}/preview`);
  dialog.querySelector('code').textContent = key;
  dialog.showModal();
}

async function retry(key) {
  await call('POST', `batches/${key}/retry`);
  notify('The batch is back in the queue.');
  await Promise.all([showBatches(), showBacklog()]);
}

const retryDialog = /** @type {HTMLDialogElement} */ (document.querySelector('#retry'));

/** @param {SubmitEvent} event */
async function retryAll(event) {
  if (event.submitter?.getAttribute('value') !== 'retry') return;
  const local = retryDialog.querySelector('input')?.value;
  const { retried } = await call('POST', 'batches/retry', { since: local ? new Date(local).toISOString() : '' });
  notify(`${count(retried, 'batch is', 'batches are')} back in the queue.`);
  await Promise.all([showBatches(), showBacklog()]);
}

async function flush() {
  const author = form.author.value.trim();
  if (!confirm(`Mail what is pending for ${author || 'every recipient'} now, ahead of time?`)) return;
  const { authors } = await call('POST', 'flush', { author });
  notify(`Closed the window of ${count(authors, 'recipient', 'recipients')}.`);
  await Promise.all([showBatches(), showBacklog()]);
}

export async function showBatches(offset = 0) {
  const filter = Object.fromEntries(new FormData(form));
  const { batches, pagination } = await call('GET', 'batches', { ...filter, limit: PAGE, offset });
  if (batches.length === 0) return result.replaceChildren(empty('No batch matches. One is made when a window closes.'));
  result.replaceChildren(
    table(batches, {
      'Window closed': (batch) => time(batch.window_end),
      Recipient: (batch) => [batch.recipient ?? batch.author, hint(batch.recipient && batch.author)],
      Holds: (batch) => batch.contents,
      State: (batch) => [
        badge(batch.state),
        batch.attempts > 1 && ` after ${batch.attempts} attempts`,
        hint(batch.last_error ?? batch.reason),
        batch.next_attempt_at && element('div', 'hint', 'Next attempt ', time(batch.next_attempt_at)),
      ],
      '': (batch) => [
        batch.state === 'failed' && button('Retry', () => retry(batch.key)),
        button('Preview', () => preview(batch.key)),
      ],
    }),
    pager(pagination, showBatches));
}

document.querySelector('#flush').addEventListener('click', flush);
document.querySelector('#retry-all')?.addEventListener('click', () => retryDialog.showModal());
retryDialog.addEventListener('submit', retryAll);
