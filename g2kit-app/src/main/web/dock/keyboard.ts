/** Playing the synth from the screen and from the computer's keys. */
import { html, type TemplateResult } from 'lit';
import { limits, noteName, parts, redraw } from '../core/store';
import { clamp } from '../core/util';
import { button } from '../ui/fields';
import { act } from '../ui/intents';
import { follow, under } from '../ui/pointer';
import { piano } from './piano';

/** The keys that play, named by their places so that they form a piano on any layout. */
const KEYS = 'A W S E D F T G Y H U J K O L P Semicolon'.split(' ').map((key) => (key.length > 1 ? key : `Key${key}`));
const SHOWN = 49;

const state = { first: 36, drone: false, repeat: 0 };
/** The note of each finger or key. */
const held = new Map<string, number>();
let sounding = new Set<number>();

const send = (note: number, on: boolean): void => {
  act({ do: 'playNote', note, on });
};

function sound(): void {
  const wanted = new Set(held.values());
  // New notes start before old ones end, which gives legato.
  wanted.forEach((note) => {
    if (!sounding.has(note)) send(note, true);
  });
  sounding.forEach((note) => {
    if (!wanted.has(note)) send(note, false);
  });
  sounding = wanted;
  redraw();
}

function press(by: string, note: number | undefined): void {
  if (note === undefined || note > 127) held.delete(by);
  else held.set(by, note).set('drone', note);
  if (!state.drone && !state.repeat) held.delete('drone');
  sound();
}

function setRepeat(on: boolean): void {
  clearInterval(state.repeat);
  state.repeat = !on
    ? 0
    : window.setInterval(
        () => {
          sounding.forEach((note) => {
            send(note, false);
            send(note, true);
          });
        },
        60000 / Math.max(limits().minTempo, parts.performance.tempo),
      );
}

export function releaseKeys(droneToo: boolean): void {
  if (droneToo) {
    state.drone = false;
    setRepeat(false);
  }
  const gone = [...held.keys()].filter((by) => droneToo || by !== 'drone');
  gone.forEach((by) => held.delete(by));
  if (gone.length > 0) sound();
}

// No key is reported as released once the focus has gone elsewhere.
addEventListener('blur', () => {
  releaseKeys(false);
});
addEventListener(
  'keyup',
  (event) => {
    if (held.has(event.code)) press(event.code, undefined);
  },
  true,
);
// Nor does macOS report one while Cmd is down.
addEventListener(
  'keydown',
  (event) => {
    if (event.metaKey)
      KEYS.filter((code) => held.has(code)).forEach((code) => {
        press(code, undefined);
      });
  },
  true,
);

function scroll(by: number): void {
  state.first = clamp(state.first + by, 0, 128 - SHOWN + 5);
  redraw();
}

const lowestKey = (): number => Math.ceil(state.first / 12) * 12 + 12;

export function onPlayKey(event: KeyboardEvent): void {
  const offset = KEYS.indexOf(event.code);
  const octave = { KeyZ: -12, KeyX: 12 }[event.code];
  if (event.ctrlKey || event.metaKey || event.altKey || (offset < 0 && !octave)) return;
  event.preventDefault();
  if (octave) scroll(octave);
  else if (!event.repeat) press(event.code, lowestKey() + offset);
}

function onPress(start: PointerEvent): void {
  const by = `pointer ${start.pointerId}`;
  const at = (event: PointerEvent): void => {
    const note = under(event, '[data-note]')?.dataset.note;
    press(by, note === undefined ? undefined : Number(note));
  };
  at(start);
  follow(start, {
    move: at,
    done: () => {
      press(by, undefined);
    },
  });
}

export function keyboard(): TemplateResult {
  const toggle = (change: () => void) => () => {
    change();
    press('', undefined);
  };
  return html`<div class="row wrap">
      <div class="segments">
        ${(
          [
            ['«', -12, 'Octave down'],
            ['‹', -1, 'Note down'],
            ['›', 1, 'Note up'],
            ['»', 12, 'Octave up'],
          ] as const
        ).map(([label, by, name]) =>
          button(
            label,
            () => {
              scroll(by);
            },
            { name },
          ),
        )}
      </div>
      ${button(
        'Drone',
        toggle(() => {
          state.drone = !state.drone;
        }),
        { pressed: state.drone },
      )}
      ${button(
        'Repeat',
        toggle(() => {
          setRepeat(!state.repeat);
        }),
        { pressed: state.repeat !== 0 },
      )}
      <p class="hint">
        While this pane has the focus, the middle row of your keys plays from ${noteName(lowestKey())}, and Z and X
        change the octave.
      </p>
    </div>
    <div class="keys" @pointerdown=${onPress}>${piano(state.first, SHOWN, (note) => sounding.has(note))}</div>`;
}
