import { session } from './api.js';
import { showBacklog } from './backlog.js';
import { showBatches } from './batches.js';
import { notify } from './parts.js';
import { showQuarantine } from './quarantine.js';
import { showSuppressions } from './suppressions.js';
import { showTrace } from './trace.js';

const views = new Map([
  ['batches', showBatches], ['trace', showTrace], ['suppressions', showSuppressions], ['quarantine', showQuarantine],
]);
const signIn = document.querySelector('#sign-in');
const signOut = document.querySelector('#sign-out');

async function show() {
  signIn.hidden = session.isOpen();
  signOut.hidden = document.querySelector('main').hidden = !session.isOpen();
  if (!session.isOpen()) return signIn.token.focus();
  const name = views.has(location.hash.slice(1)) ? location.hash.slice(1) : 'batches';
  for (const link of document.querySelectorAll('nav a')) link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  for (const section of document.querySelectorAll('section')) section.hidden = section.dataset.view !== name;
  await Promise.all([showBacklog(), views.get(name)()]);
}

function showAfresh() {
  notify('');
  return show();
}

document.addEventListener('submit', (event) => {
  if (event.target.method === 'dialog') return;
  event.preventDefault();
  if (event.target === signIn) {
    session.open(signIn.token.value.trim());
    signIn.reset();
  }
  showAfresh();
});

signOut.addEventListener('click', () => {
  session.close();
  location.reload();
});

// Every failed call ends here, whichever action made it.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  if (event.reason.status !== 401) return notify(event.reason.message, true);
  session.close();
  show();
  notify('That is not the ops token.', true);
});

addEventListener('hashchange', showAfresh);
setInterval(() => session.isOpen() && !document.hidden && showBacklog(), 10_000);
show();
