import { expect, test } from 'vitest';
import { matching } from '../../main/web/core/matching';

const ALL = [
  { label: 'ModADSR', detail: 'Envelope' },
  { label: 'EnvADSR', detail: 'Envelope' },
  { label: 'Env' },
  { label: '2-Out' },
];
const labels = (typed: string): string[] => matching(ALL, typed).map(({ label }) => label);

test('the exact name comes first, then names that start with it, then whatever mentions it', () => {
  expect(labels('env')).toEqual(['Env', 'EnvADSR', 'ModADSR']);
});

test('every word has to be there, in any order', () => {
  expect(labels('envelope mod')).toEqual(['ModADSR']);
});

test('case, spaces and hyphens do not matter', () => {
  expect(labels('2OUT')).toEqual(['2-Out']);
  expect(labels('')).toHaveLength(ALL.length);
});
