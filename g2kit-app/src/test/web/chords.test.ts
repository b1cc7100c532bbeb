import { expect, test } from 'vitest';
import { chord, isAmong, type Press } from '../../main/web/ui/chords';

function press(code: string, key: string, held = ''): Press {
  return {
    code,
    key,
    ctrlKey: held.includes('ctrl'),
    metaKey: held.includes('cmd'),
    altKey: held.includes('alt'),
    shiftKey: held.includes('shift'),
    getModifierState: (name) => name === 'AltGraph' && held.includes('graph'),
  };
}

/** The place, what it types, the keys that are held, and the shortcut. */
const LAYOUTS: Record<string, [string, string, string, string][]> = {
  US: [
    ['Equal', '=', '', '+'],
    ['Equal', '+', 'shift', '+'],
    ['Equal', '=', 'ctrl', 'Ctrl++'],
    ['NumpadAdd', '+', 'ctrl', 'Ctrl++'],
    ['Minus', '-', 'cmd', 'Ctrl+-'],
    ['Slash', '?', 'shift', '?'],
    ['Digit2', '@', 'shift', '@'],
    ['Numpad3', '3', '', '3'],
    ['Numpad1', 'End', '', 'End'],
    ['KeyZ', 'Z', 'ctrl shift', 'Ctrl+Shift+Z'],
    ['KeyA', 'A', '', 'A'],
    ['Space', ' ', 'ctrl', 'Ctrl+Space'],
    ['ArrowUp', 'ArrowUp', 'shift', 'Shift+ArrowUp'],
    ['KeyS', 'ß', 'cmd alt', 'Ctrl+Alt+S'],
    ['ArrowUp', 'ArrowUp', 'alt graph', 'Alt+ArrowUp'],
  ],
  AZERTY: [
    ['Digit6', '-', '', '-'],
    ['Digit6', '-', 'ctrl', 'Ctrl+-'],
    ['Equal', '=', '', '+'],
    ['Equal', '+', 'ctrl shift', 'Ctrl++'],
    ['Digit6', '6', 'shift', '6'],
    ['Digit1', '&', '', '1'],
    ['Digit8', '_', '', '8'],
    ['Digit0', 'à', '', '0'],
    ['Digit2', 'é', 'ctrl', 'Ctrl+2'],
    ['Digit3', '#', 'ctrl alt graph', '#'],
    ['KeyQ', 'a', '', 'A'],
    ['KeyW', 'z', 'ctrl', 'Ctrl+Z'],
    ['Semicolon', 'm', '', 'M'],
    ['KeyM', ',', '', ','],
    ['KeyM', '?', 'shift', '?'],
    ['Period', '/', 'shift', '/'],
    ['Comma', '.', 'ctrl shift', 'Ctrl+.'],
  ],
  QWERTZ: [
    ['BracketRight', '+', '', '+'],
    ['BracketRight', '+', 'ctrl', 'Ctrl++'],
    ['Slash', '-', 'ctrl', 'Ctrl+-'],
    ['KeyY', 'z', 'ctrl', 'Ctrl+Z'],
    ['KeyZ', 'y', 'ctrl', 'Ctrl+Y'],
    ['Digit7', '/', 'shift', '/'],
    ['Minus', '?', 'shift', '?'],
    ['Minus', 'ß', '', 'ß'],
    ['Digit2', '²', 'graph', '²'],
  ],
  Dvorak: [
    ['Quote', '-', '', '-'],
    ['BracketRight', '=', 'ctrl', 'Ctrl++'],
    ['Semicolon', 's', 'ctrl', 'Ctrl+S'],
    ['KeyS', 'o', 'ctrl', 'Ctrl+O'],
    ['KeyE', '.', 'ctrl', 'Ctrl+.'],
    ['KeyZ', ';', 'ctrl', 'Ctrl+;'],
    ['BracketLeft', '/', '', '/'],
  ],
  Russian: [
    ['KeyS', 'ы', 'ctrl', 'Ctrl+S'],
    ['KeyZ', 'Я', 'ctrl shift', 'Ctrl+Shift+Z'],
    ['KeyA', 'ф', '', 'A'],
    ['Digit7', '?', 'shift', '?'],
    ['Period', 'ю', 'ctrl', 'Ctrl+.'],
    ['Slash', '.', 'ctrl', 'Ctrl+.'],
    ['Equal', '=', '', '+'],
  ],
  Polish: [['KeyS', 'ś', 'ctrl alt graph', 'ś']],
};

test.each(Object.entries(LAYOUTS))('%s', (_, rows) => {
  expect(rows.map(([code, key, held]) => [code, key, held, chord(press(code, key, held))])).toEqual(rows);
});

test('while the keys play, Shift is no part of a bare letter', () => {
  const presses = [press('KeyA', 'Ф', 'shift'), press('KeyS', 'S', 'ctrl shift'), press('Enter', 'Enter', 'shift')];
  expect(presses.map((each) => chord(each, true))).toEqual(['A', 'Ctrl+Shift+S', 'Shift+Enter']);
});

test('a shortcut may be written with either sign', () => {
  expect(['+', 'Ctrl++', 'Ctrl+-'].map((keys) => isAmong(keys, '+, Ctrl+='))).toEqual([true, true, false]);
});
