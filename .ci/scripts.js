// Which JavaScript is checked: every file but those named here.

const CONSOLE = 'digest-service/src/main/resources/META-INF/resources/console';

export const STATIC = 'annotation-service/src/main/resources/META-INF/resources/static';

/** Libraries that have no WebJar, and the file of the npm package that each is a copy of. */
export const COPIES = new Map([[`${STATIC}/vendor/idiomorph.esm.js`, 'node_modules/idiomorph/dist/idiomorph.esm.js']]);

/** Older than the checks. Take a file off this list when you rewrite it, and add none. */
const UNTYPED = [
  'deploy/local/src/main/resources/io/pinback/local/inbox/inbox.js',
  `${CONSOLE}/api.js`,
  `${CONSOLE}/backlog.js`,
  `${CONSOLE}/batches.js`,
  `${CONSOLE}/main.js`,
  `${CONSOLE}/parts.js`,
  `${CONSOLE}/quarantine.js`,
  `${CONSOLE}/trace.js`,
];

export const UNCHECKED = [...UNTYPED, ...COPIES.keys()];
