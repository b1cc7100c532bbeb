/** The patch's MIDI controllers. */
import { html, nothing, type TemplateResult } from 'lit';
import { assignControllers } from '../canvas/actions';
import { reveal } from '../canvas/view';
import { chooseController } from '../controls/menu';
import { here, parts, slot, ui } from '../core/store';
import { button } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { chooseParam } from './params';

export function controllers(): TemplateResult {
  const last = slot().lastController;
  return html`<div class="row wrap">
      ${button('Assign…', () => {
        chooseParam('Control which param?', chooseController);
      })}
      ${button(
        last === undefined ? 'Learn' : `Learn CC ${last}`,
        () => {
          chooseParam(`Give CC ${last ?? ''} to`, (address) => {
            act({ do: 'learnController', ...address });
          });
        },
        { disabled: last === undefined },
      )}
      ${button('Assign to all knobs', sends({ do: 'assignControllersToKnobs', patch: here() }))}
      ${button('Assign to selected modules', assignControllers, { disabled: ui.selection.size === 0 })}
      ${button('Free all', sends({ do: 'freeAllControllers', patch: here() }))}
      ${button('Send snapshot', sends({ do: 'sendControllers', patch: here() }, 'Snapshot sent.'))}
    </div>
    <div class="list columns">
      ${parts.controllers.map(
        (each) =>
          html`<div class="row">
            <button
              class="grow"
              @click=${() => {
                reveal(each.param);
              }}
            >
              <small class="place">CC ${each.cc}</small> <span>${each.title}</span>
              <small>${each.fixed ? 'fixed' : ''}</small>
            </button>
            ${
              each.fixed
                ? nothing
                : button('×', sends({ do: 'freeController', patch: here(), cc: each.cc }), {
                    name: `Free CC ${each.cc}`,
                  })
            }
          </div>`,
      )}
    </div>`;
}
