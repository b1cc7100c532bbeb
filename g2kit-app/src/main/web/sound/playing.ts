/** The notes that this tab holds down, with Drone and Repeat. They belong to no pane, so they outlast all. */
import { identity, limits, parts, redraw, slot, ui } from '../core/store';
import { announce, retract } from '../ui/dialogs';
import { act } from '../ui/intents';

const DRONE = 'drone';
/** A patch is on show a moment before it can play. */
const LOADING_MILLIS = 250;

/** The note of each finger or key. */
const held = new Map<string, number>();
let sounding = new Set<number>();
let drones = false;
let repeater = 0;
let told = '';
let seen = { silencings: 0, patch: '' };

export const isSounding = (note: number): boolean => sounding.has(note);
export const isHeld = (by: string): boolean => held.has(by);
export const isDroning = (): boolean => drones;
export const isRepeating = (): boolean => repeater !== 0;

const send = (note: number, on: boolean): void => {
  act({ do: 'playNote', note, on });
};

function sound(): void {
  if (!drones && !repeater) held.delete(DRONE);
  const wanted = new Set(held.values());
  // New notes start before old ones end, which gives legato.
  wanted.forEach((note) => {
    if (!sounding.has(note)) send(note, true);
  });
  sounding.forEach((note) => {
    if (!wanted.has(note)) send(note, false);
  });
  sounding = wanted;
  // The rest of the page does not change with a note, and drawing it would delay the next.
  if (ui.dock === 'Keyboard') redraw();
}

/** Why the patch on show may not be heard, or nothing. */
export function obstacle(): string {
  const { slot: name, enabled, keyboard } = slot();
  if (!enabled) return `Slot ${name} is off. Switch it on in the Performance pane.`;
  if (parts.synth.role === 'real')
    return keyboard ? '' : `The keys do not go to slot ${name}. See the Performance pane.`;
  if (parts.sound.mode === 'off') return 'The sound is off. Switch it on in the Sound pane.';
  return parts.sound.problems[0] ?? (parts.sound.muted ? 'The sound is muted.' : '');
}

/** Without a note, that finger or key lets go. */
export function press(by: string, note: number | undefined): void {
  if (note === undefined || note > 127) {
    held.delete(by);
  } else {
    held.set(by, note).set(DRONE, note);
    told = obstacle();
    announce(told);
  }
  sound();
}

function strikeAgain(): void {
  sounding.forEach((note) => {
    send(note, false);
    send(note, true);
  });
}

export function setDrone(on: boolean): void {
  drones = on;
  sound();
  redraw();
}

export function setRepeat(on: boolean): void {
  const beat = (): number =>
    window.setTimeout(
      () => {
        strikeAgain();
        repeater = beat();
      },
      60000 / Math.max(limits().minTempo, parts.performance.tempo),
    );
  clearTimeout(repeater);
  repeater = on ? beat() : 0;
  sound();
  redraw();
}

/** Lets go of all, or of those whose names match. The last note stays, if Drone or Repeat is on. */
export function liftFingers(only = /./): void {
  [...held.keys()].filter((by) => by !== DRONE && only.test(by)).forEach((by) => held.delete(by));
  sound();
}

/** To be called before each drawing. All-notes-off in any tab ends Drone and Repeat. A new patch gets the drone. */
export function followNotes(): void {
  const now = { silencings: parts.sound.silencings, patch: identity() };
  if ((now.silencings !== seen.silencings || !ui.online) && (held.size > 0 || drones || repeater)) {
    held.clear();
    drones = false;
    setRepeat(false);
  } else if (now.patch !== seen.patch && drones) {
    setTimeout(strikeAgain, LOADING_MILLIS);
  }
  if (told && told !== obstacle()) {
    retract(told);
    told = '';
  }
  seen = now;
}
