/** The questions that the server asks before something is lost. */
import { html, nothing } from 'lit';
import type { Asked } from '../core/protocol';
import { modal } from './dialogs';
import { valueOf } from './fields';

/**
 * Resolves to the ticket of the answer, to 'save' if the user wants to save first, or to nothing for Cancel. A
 * question that comes unexpectedly does not give Cancel the focus, or a space that is being typed would answer it.
 */
export function put(asked: Asked, unexpected: boolean): Promise<number | 'save' | undefined> {
  let ticket = asked.ticket;
  const { other, choices, unsaved } = asked;
  return modal<number | 'save'>(asked.verb, ({ close }) => {
    const answer = (label: string, result: () => number | 'save' | undefined, look = '', focused = false): unknown =>
      html`<button
        class=${look}
        ?autofocus=${focused}
        @click=${() => {
          close(result());
        }}
      >
        ${label}
      </button>`;
    return html`<p class="question" tabindex="-1" ?autofocus=${unexpected}>${asked.question}</p>
      ${
        choices.length > 0
          ? html`<select
              aria-label="Choice"
              @change=${(event: Event) => {
                ticket = Number(valueOf(event));
              }}
            >
              ${choices.map(
                (each) => html`<option value=${each.ticket} ?selected=${each.ticket === ticket}>${each.label}</option>`,
              )}
            </select>`
          : nothing
      }
      <footer>
        ${answer('Cancel', () => undefined, '', !unexpected)}
        ${other ? answer(other.label, () => other.ticket) : nothing}
        ${unsaved.length > 0 ? answer('Save first', () => 'save') : nothing}
        ${answer(asked.verb, () => ticket, 'primary')}
      </footer>`;
  });
}
