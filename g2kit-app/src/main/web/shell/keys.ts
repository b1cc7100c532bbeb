/** Keys that work wherever the focus is, except in a text field. */
import { onCanvasKey } from '../canvas/navigation';
import { onControlKey } from '../controls/keys';
import { parts, ui, update } from '../core/store';
import { chord, isAmong } from '../ui/chords';
import { clearSearch, TEXT_FIELD } from '../ui/fields';
import { act } from '../ui/intents';
import { below } from '../ui/menu';
import { within } from '../ui/pointer';
import { commands } from './commands';
import { isFocusByKeys } from './focus';

function run(keys: string, event: KeyboardEvent): boolean {
  const command = commands().find((each) => isAmong(keys, each.keys));
  if (command && !command.disabled && (!event.repeat || /Undo|Redo|Zoom/.test(command.label))) command.run?.();
  return command !== undefined;
}

function handle(keys: string, event: KeyboardEvent): boolean {
  const field = within(event.target, TEXT_FIELD);
  if (keys === 'Escape' && parts.sound.previewing) act({ do: 'stopPreview' });
  if (field) {
    if (keys === 'Escape') clearSearch(field);
    if (keys === 'Escape' || (keys === 'Enter' && field.matches('.name, .tempo input'))) field.blur();
    return /^(Ctrl\+(\w+\+)?([SO.]|F6)|F9)$/.test(keys) && run(keys, event);
  }
  if (keys === 'Escape') {
    update({ selection: new Set() });
    return true;
  }
  if (keys === 'M') {
    event.target?.dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...below(event.target) }),
    );
    return true;
  }
  if (keys === 'Space' && within(event.target, 'button, input, select, summary')) return false;
  // Pressed in a list or a pane, these would delete something that the user is not looking at.
  if (/^(Delete|Backspace)$/.test(keys) && within(event.target, 'aside, .dock')) return false;
  return onControlKey(keys, event) || onCanvasKey(keys, event) || run(keys, event);
}

/** A click leaves the focus on a button, where Space would repeat the click. So that button must not get it. */
function handleFirst(keys: string, event: KeyboardEvent): boolean {
  return (
    keys === 'Space' &&
    !isFocusByKeys() &&
    !within(event.target, `${TEXT_FIELD}, .menu, .organiser`) &&
    run(keys, event)
  );
}

const takes = (handler: typeof handle, event: KeyboardEvent): boolean =>
  ui.online &&
  !event.defaultPrevented &&
  !event.isComposing &&
  !document.querySelector('dialog[open]') &&
  handler(chord(event, parts.sound.keysPlay), event);

export function installKeys(): void {
  let taken = '';
  addEventListener(
    'keydown',
    (event) => {
      taken = takes(handleFirst, event) ? event.key : '';
      if (!taken) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    true,
  );
  // Firefox clicks a checkbox when Space comes up, whatever became of its going down.
  addEventListener('keyup', (event) => {
    if (event.key === taken) event.preventDefault();
  });
  addEventListener('keydown', (event) => {
    if (takes(handle, event)) event.preventDefault();
  });
}
