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
    @click=${(event: Event) => {
      // Safari gives a button no focus on a click, and the arrow keys need it.
      within(event.target, 'button')?.focus();
      if (isPlaying) act({ do: 'stopPreview' });
      else play();
    }}
  ></button>`;
}
