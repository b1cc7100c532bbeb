/** Keys that work wherever the focus is, except in a text field. */
import { onCanvasKey } from '../canvas/navigation';
import { onControlKey } from '../controls/keys';
import { parts, ui, update } from '../core/store';
import { act } from '../ui/intents';
import { below } from '../ui/menu';
import { cancelDrags, within } from '../ui/pointer';
import { commands } from './commands';

/**
 * Digits go by their place, for layouts where they need Shift. Letters go by what they type, unless that is not Latin.
 */
function chord(event: KeyboardEvent): string {
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1];
  const foreign = /^Key[A-Z]$/.test(event.code) && /^[^ -~]$/.test(event.key);
  const isDigit = digit !== undefined && event.key.length === 1 && (/\d/.test(event.key) || !event.shiftKey);
  const key = isDigit
    ? digit
    : foreign
      ? event.code.slice(3)
      : event.key === ' '
        ? 'Space'
        : event.key.length === 1
          ? event.key.toUpperCase()
          : event.key;
  // While the keys play, Shift is what makes a letter a shortcut.
  if (parts.sound.keysPlay && /^[A-Z]$/.test(key) && !(event.ctrlKey || event.metaKey || event.altKey)) return key;
  const modifiers = [
    event.ctrlKey || event.metaKey ? 'Ctrl+' : '',
    event.altKey ? 'Alt+' : '',
    event.shiftKey && /^[A-Z]/.test(key) ? 'Shift+' : '',
  ];
  return modifiers.join('') + key;
}

function run(keys: string, event: KeyboardEvent): boolean {
  const command = commands().find((each) => each.keys?.split(', ').includes(keys));
  if (command && !command.disabled && (!event.repeat || /Undo|Redo|Zoom/.test(command.label))) command.run?.();
  return command !== undefined;
}

function handle(event: KeyboardEvent): boolean {
  const keys = chord(event);
  const field = within(event.target, 'textarea, input:not([type=checkbox], [type=range])');
  if (keys === 'Escape' && parts.sound.previewing) act({ do: 'stopPreview' });
  if (field) {
    if (keys === 'Escape' || (keys === 'Enter' && field.matches('.name'))) field.blur();
    return /^(Ctrl\+(\w+\+)?[SO.]|F9)$/.test(keys) && run(keys, event);
  }
  if (keys === 'Escape') {
    cancelDrags();
    update({ selection: new Set() });
    return true;
  }
  if (keys === 'M') {
    event.target?.dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...below(event.target) }),
    );
    return true;
  }
  if (keys === 'Space' && within(event.target, 'button, input, select')) return false;
  // Pressed in a list or a pane, these would delete something that the user is not looking at.
  if (/^(Delete|Backspace)$/.test(keys) && within(event.target, 'aside, .dock')) return false;
  return onControlKey(keys, event) || onCanvasKey(keys, event) || run(keys, event);
}

export function installKeys(): void {
  addEventListener('keydown', (event) => {
    if (
      ui.online &&
      !event.defaultPrevented &&
      !event.isComposing &&
      !document.querySelector('dialog[open]') &&
      handle(event)
    )
      event.preventDefault();
  });
}
