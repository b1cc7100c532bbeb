/** The computer's keys as a piano. */
import { parts, redraw, ui } from '../core/store';
import { clamp } from '../core/util';
import { chord } from '../ui/chords';
import { announce } from '../ui/dialogs';
import { act } from '../ui/intents';
import { isDragging, within } from '../ui/pointer';
import { isPhone } from '../ui/screen';
import { isHeld, liftFingers, press } from './playing';

/** The keys that play, named by their places so that they form a piano on any layout. */
const KEYS = 'A W S E D F T G Y H U J K O L P Semicolon'.split(' ').map((key) => (key.length > 1 ? key : `Key${key}`));
const OCTAVE_KEYS: Record<string, number> = { KeyZ: -12, KeyX: 12 };
const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=range], [type=number])';

/** How many keys the drawn keyboard has. On a phone, more would be too narrow for a finger. */
export const keysShown = (): number => (isPhone() ? 25 : 49);

let first = 36;
let layout: ReadonlyMap<string, string> | undefined;

/** The letter on the user's keyboard where a US keyboard has this one. Only Chromium tells. */
export const keyCap = (letter: string): string => layout?.get(`Key${letter}`)?.toUpperCase() ?? letter;

export const firstShown = (): number => first;
export const lowestKey = (): number => Math.ceil(first / 12) * 12 + 12;

export function scroll(by: number): void {
  first = clamp(first + by, 0, 128 - keysShown() + 5);
  redraw();
}

export function letKeysPlay(on: boolean): void {
  if (!on) liftFingers();
  // The status line may be explaining the keys as they were.
  announce('');
  // A key that is pressed before the answer comes has to know already.
  parts.sound = { ...parts.sound, keysPlay: on };
  act({ do: 'letKeysPlay', on });
}

/** Shift makes a letter a shortcut again, except while it is held for a fine turn of a knob. */
const isForPiano = (event: KeyboardEvent): boolean =>
  ui.online &&
  parts.sound.keysPlay &&
  !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing) &&
  (!event.shiftKey || isDragging() || isHeld(event.code)) &&
  !within(event.target, `${TEXT_FIELD}, .organiser`) &&
  !document.querySelector('dialog[open]');

function onKeyDown(event: KeyboardEvent): void {
  // macOS reports no key as released while Cmd is down.
  if (event.metaKey) liftFingers(/^(?!pointer)/);
  if (!isForPiano(event)) return;
  const offset = KEYS.indexOf(event.code);
  const octave = OCTAVE_KEYS[event.code];
  if (offset >= 0) {
    if (!event.repeat) press(event.code, lowestKey() + offset);
  } else if (octave) {
    if (!event.repeat) scroll(octave);
    announce(`The keys play from ${parts.catalog.notes[lowestKey()] ?? 'above the highest note'}.`);
  } else if (/^[A-Z]$/.test(chord(event, true))) {
    // A finger that slips between two black keys must not start the clock or switch the slot.
    announce('While the keys play, a letter needs Shift to be a shortcut. F4 switches playing off.');
  } else return;
  event.preventDefault();
  event.stopPropagation();
}

export function installTyping(): void {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?: () => Promise<typeof layout> } };
  keyboard?.getLayoutMap?.().then(
    (map) => {
      layout = map;
      redraw();
    },
    // A page inside a frame is not told.
    () => undefined,
  );
  addEventListener('keydown', onKeyDown, true);
  addEventListener(
    'keyup',
    (event) => {
      if (isHeld(event.code)) press(event.code, undefined);
    },
    true,
  );
  // No key is reported as released once the focus has gone elsewhere.
  addEventListener('blur', () => {
    liftFingers();
  });
}
