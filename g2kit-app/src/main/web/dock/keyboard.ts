/** The keyboard on the screen. */
import { html, type TemplateResult } from 'lit';
import { noteName, parts } from '../core/store';
import { isDroning, isRepeating, isSounding, obstacle, press, setDrone, setRepeat } from '../sound/playing';
import { firstShown, keyCap, keysShown, lowestKey, scroll } from '../sound/typing';
import { button } from '../ui/fields';
import { follow, under } from '../ui/pointer';
import { roving } from '../ui/roving';
import { piano } from './piano';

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
  const octaveKeys = `${keyCap('Z')} and ${keyCap('X')}`;
  const hint = parts.sound.keysPlay
    ? `The middle row of your keys plays from ${noteName(lowestKey())}, and ${octaveKeys} change the octave.`
    : 'F4 lets the keys of your computer play.';
  return html`<div class="row wrap" role="toolbar" aria-label="Keyboard" ${roving()}>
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
        () => {
          setDrone(!isDroning());
        },
        { pressed: isDroning() },
      )}
      ${button(
        'Repeat',
        () => {
          setRepeat(!isRepeating());
        },
        { pressed: isRepeating() },
      )}
      <p class="hint">${obstacle() || hint}</p>
    </div>
    <div class="keys" @pointerdown=${onPress}>${piano(firstShown(), keysShown(), isSounding)}</div>`;
}
