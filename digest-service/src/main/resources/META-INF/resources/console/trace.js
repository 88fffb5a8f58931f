import { call } from './api.js';
import { preview } from './batches.js';
import { badge, button, element, empty, hint, table, time } from './parts.js';

const form = document.querySelector('[data-view=trace] form');
const result = document.querySelector('[data-view=trace] .result');

function describe(person) {
  const cadence = person.cadence === 'daily' ? `daily at ${person.daily_at}, ${person.time_zone}` : person.cadence;
  return element('p', 'recipient',
    element('b', '', person.name),
    ` · ${person.email ?? 'no address'} · ${person.id} · digests ${cadence}${person.replies ? '' : ', without replies'}`);
}

function detail(event, person) {
  if (event.notified_at) return element('div', 'hint', time(event.notified_at));
  if (event.state === 'pending' && person.due_at) return element('div', 'hint', 'Waits until ', time(person.due_at));
  return hint(event.explanation);
}

export async function showTrace() {
  const id = form.elements.id.value.trim();
  if (!id) return result.replaceChildren(empty('Give an annotation’s id to see who was mailed, and why others were not.'));
  result.replaceChildren();
  const { recipients } = await call('GET', `annotations/${encodeURIComponent(id)}`);
  result.replaceChildren(...recipients.flatMap((person) => [
    describe(person),
    table(person.events, {
      Event: (event) => [event.type, hint(event.actor && `by ${event.actor}`)],
      Happened: (event) => time(event.time),
      Why: (event) => event.why,
      Outcome: (event) => [badge(event.state), detail(event, person)],
      '': (event) => event.batch && button('Preview', () => preview(event.batch)),
    }),
  ]));
}
