import { expect, test } from 'vitest';
import { PURPOSES, termsOf } from '../../main/web/canvas/purposes';
import { searchable } from '../../main/web/canvas/search';
import { fold, matching } from '../../main/web/core/matching';
import { HELP } from '../../main/web/panel/help';

const NAMES = Object.keys(HELP);
const ALL = NAMES.map((name) => searchable({ name, longName: '' }));
const found = (typed: string): string[] => matching(ALL, typed).map(({ label }) => label);

test.each([
  ['vca', 'LevMult'],
  ['saw', 'OscB'],
  ['lowpass', 'FltClassic'],
  ['Low-pass', 'FltClassic'],
  ['low pass', 'FltClassic'],
  ['lowp', 'FltClassic'],
  ['ring', 'LevMod'],
  ['ring mod', 'LevMod'],
  ['sample and hold', 'S&H'],
  ['saw lfo', 'LfoA'],
  ['echo', 'DelayB'],
  ['slew', 'Glide'],
  ['bit crusher', 'Digitizer'],
  ['filt', 'FltNord'],
  ['out', '2-Out'],
])('%s finds %s first', (typed, best) => {
  expect(found(typed)[0]).toBe(best);
});

test('a word that is only part of a name comes after what the word means', () => {
  expect(found('ring').slice(0, 3)).toEqual(['LevMod', 'LevMult', 'OscString']);
});

test('every type is found first by its own name, and has a purpose', () => {
  expect(NAMES.filter((name) => found(name)[0] !== name)).toEqual([]);
  expect(NAMES.filter((name) => termsOf(name).size === 0)).toEqual([]);
});

test('the purposes name only types that exist, and no word twice', () => {
  const words = PURPOSES.flatMap(([each]) => each.split(' '));
  expect(PURPOSES.flatMap(([, types]) => types.split(' ')).filter((name) => !NAMES.includes(name))).toEqual([]);
  expect(words.filter((word, i) => words.indexOf(word) !== i || fold(word) !== word)).toEqual([]);
});
