/**
 * The choice between the user's unsaved work and what the synth holds. It cannot be dismissed, and ends in all tabs at
 * once.
 */
import { html } from 'lit';
import { parts, redraw, ui } from '../core/store';
import { type Modal, modal } from '../ui/dialogs';
import { button } from '../ui/fields';
import { sends } from '../ui/intents';

let shown: Modal<never> | undefined;

export function followConflict(): void {
  if (!parts.conflict || !ui.online) {
    shown?.close();
  } else if (shown) {
    shown.repaint();
  } else {
    void modal<never>('Which do you want to keep?', (self) => {
      shown = self;
      return html`<h2>Which do you want to keep?</h2>
        <p>${parts.conflict?.why}</p>
        <table>
          <tr>
            <th>Your unsaved work</th>
            <th>On the synth</th>
          </tr>
          ${parts.conflict?.parts.map(
            (part) =>
              html`<tr>
                <td>${part.mine}</td>
                <td>${part.theirs}</td>
              </tr>`,
          )}
        </table>
        <p class="hint">The other one is saved as a file in your data folder.</p>
        <footer>
          ${button('Take what the synth holds', sends({ do: 'resolveConflict', keep: 'synth' }))}
          ${button('Send my work to the synth', sends({ do: 'resolveConflict', keep: 'mine' }), { look: 'primary' })}
        </footer>`;
    }).then(() => {
      shown = undefined;
      redraw();
    });
  }
}
