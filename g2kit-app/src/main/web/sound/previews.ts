/** The play buttons on the rows of the library and the banks. */
import { html, type TemplateResult } from 'lit';
import { parts } from '../core/store';
import { act } from '../ui/intents';
import { within } from '../ui/pointer';

/** The row is the text that `play` gives the server. */
export function previewButton(name: string, row: string, play: () => void): TemplateResult {
  const isPlaying = parts.sound.previewing === row;
  return html`<button
    class="preview"
    aria-label="Preview ${name}"
    title="Preview on this computer. The arrow keys go on to the next."
    aria-pressed=${isPlaying}
    @preview=${play}
    @click=${(event: Event) => {
      // Safari gives a button no focus on a click, and the arrow keys need it.
      within(event.target, 'button')?.focus();
      if (isPlaying) act({ do: 'stopPreview' });
      else play();
    }}
  ></button>`;
}

/** For a list of rows. The arrows keep to one column of buttons, and preview from a play button or during a preview. */
export function onListKey(event: KeyboardEvent): void {
  const [from, row] = [within(event.target, 'button'), within(event.target, '.row')];
  if (!from || !row || !/^Arrow(Up|Down)$/.test(event.key)) return;
  event.preventDefault();
  const next = event.key === 'ArrowUp' ? row.previousElementSibling : row.nextElementSibling;
  next?.querySelectorAll('button')[[...row.children].indexOf(from)]?.focus();
  if (from.matches('.preview') || parts.sound.previewing)
    next?.querySelector('.preview')?.dispatchEvent(new Event('preview'));
}
