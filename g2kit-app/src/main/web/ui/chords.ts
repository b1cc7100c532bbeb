/** Names a key press as the commands name their shortcuts, such as `Ctrl+Shift+S`, on any layout. */

export type Press = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'getModifierState'
>;

/** The signs that are shortcuts. Many layouts have + and = on one key, so the two count as one. */
const SIGNS: Record<string, string> = { '+': '+', '=': '+', '-': '-', '?': '?', '/': '/', '.': '.' };
const NOT_LATIN = /^(?!\p{Script=Latin})\p{L}$/u;

/** AltGr only picks a character, though Windows reports it as Ctrl and Alt. */
const isAltGr = (press: Press): boolean =>
  press.key.length === 1 && !press.metaKey && press.getModifierState('AltGraph');

/** What a key types counts if a shortcut can have that. Otherwise its place on a US keyboard counts. */
function keyOf(press: Press): string {
  const { key, code } = press;
  if (key === ' ') return 'Space';
  if (/^[a-z\d]$/i.test(key)) return key.toUpperCase();
  if (key.length > 1 || isAltGr(press)) return SIGNS[key] ?? key;
  const digit = press.shiftKey ? undefined : /^Digit(\d)$/.exec(code)?.[1];
  // On a Mac, Alt makes a letter type something else.
  const letter = NOT_LATIN.test(key) || press.altKey ? /^Key([A-Z])$/.exec(code)?.[1] : undefined;
  return SIGNS[key] ?? digit ?? letter ?? (code === 'Period' && NOT_LATIN.test(key) ? '.' : key);
}

/** While the computer's keys play, Shift is what makes a letter a shortcut, and is no part of its name. */
export function chord(press: Press, keysPlay = false): string {
  const key = keyOf(press);
  if (isAltGr(press)) return /^[A-Z]$/.test(key) ? `AltGr+${key}` : key;
  const held = (press.ctrlKey || press.metaKey ? 'Ctrl+' : '') + (press.altKey ? 'Alt+' : '');
  // A digit or a sign needs Shift on some layouts and not on others.
  const shifted = press.shiftKey && /^[A-Z]/.test(key) && !(keysPlay && key.length === 1 && !held);
  return held + (shifted ? 'Shift+' : '') + key;
}

/** Whether a chord is one of a command's shortcuts, which are set apart by commas. */
export const isAmong = (keys: string, shortcuts = ''): boolean =>
  shortcuts.split(', ').some((each) => each.replace(/=$/, '+') === keys);
