import js from '@eslint/js';
import globals from 'globals';
import {STATIC, UNCHECKED} from './.ci/scripts.js';

const TOOLS = ['eslint.config.js', '.ci/*.js'];

/**
 * @param {string} folder
 * @param {string[]} others
 */
function keepApart(folder, ...others) {
  const patterns = [{group: others.map(other => `**/${other}/**`), message: 'Only workspace.js connects these parts.'}];
  return {files: [`${STATIC}/${folder}/**/*.js`], rules: {'no-restricted-imports': ['error', {patterns}]}};
}

export default [
  {ignores: ['**/target/', '.pinback/', ...UNCHECKED]},
  js.configs.recommended,
  {rules: {eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-eval': 'error', 'no-new-func': 'error'}},
  {ignores: TOOLS, languageOptions: {globals: globals.browser}},
  {files: TOOLS, languageOptions: {globals: globals.node}},
  keepApart('viewer', 'threads'),
  keepApart('threads', 'viewer'),
  keepApart('page', 'threads', 'viewer'),
];
