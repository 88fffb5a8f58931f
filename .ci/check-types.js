// Runs tsc, and fails on any error outside the unchecked files. tsconfig.json cannot leave those out, because tsc also
// checks whatever a checked file imports.
import {spawnSync} from 'node:child_process';
import {UNCHECKED} from './scripts.js';

const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--pretty', 'false'], {encoding: 'utf8'});
// An error's further lines are indented.
const errors = tsc.stdout.split(/\n(?! )/).filter(Boolean);
// After a syntax error, numbered from 1000, tsc checks no types at all.
const counted = errors.filter(error => / TS1\d{3}:/.test(error) || !UNCHECKED.some(file => error.startsWith(`${file}(`)));
const hasCrashed = tsc.status !== 0 && errors.length === 0;

if (counted.length > 0 || hasCrashed) {
  console.error(hasCrashed ? (tsc.error ?? tsc.stderr) : counted.join('\n'));
  process.exitCode = 1;
}
