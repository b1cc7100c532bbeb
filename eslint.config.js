import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

const WEB = 'g2kit-app/src/main/web';

/** A folder of the page may import only those in the rows above its own. One that is missing here may import none. */
const LAYERS = [['core'], ['ui'], ['panel', 'controls', 'sound'], ['canvas'], ['dock', 'sidebar'], ['shell']];

function importsOf(folder) {
  const row = LAYERS.findIndex((folders) => folders.includes(folder));
  const allowed = LAYERS.slice(0, Math.max(0, row)).flat();
  const pattern = {
    // What the build generates lies outside the page's folder, further up.
    regex: `^\\.\\./(?!(${['\\.\\.', ...allowed].join('|')})/)`,
    message: `The folder ${folder} may import only from: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`${WEB}/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  { ignores: ['**/target'] },
  js.configs.recommended,
  {
    files: ['g2kit-app/src/*/web/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Prettier leaves comments, strings and SVG templates as they are.
      'max-len': ['error', 120],
    },
  },
  readdirSync(WEB, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => importsOf(entry.name)),
);
