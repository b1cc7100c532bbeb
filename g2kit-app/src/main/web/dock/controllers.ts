/** The patch's MIDI controllers. */
import { html, nothing, type TemplateResult } from 'lit';
import { assignControllers, onSelected } from '../canvas/actions';
import { reveal } from '../canvas/view';
import { chooseController } from '../controls/menu';
import type { ParamTypeView } from '../core/protocol';
import { here, parts, slot, ui } from '../core/store';
import { button } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { roving } from '../ui/roving';
import { chooseParam } from './params';

const controllable = (type: ParamTypeView): boolean => type.controllable;

export function controllers(): TemplateResult {
  const last = slot().lastController;
  return html`<div class="row wrap" role="toolbar" aria-label="Controller commands" ${roving()}>
      ${button('Assign…', () => {
        chooseParam('Control which param?', chooseController, controllable);
      })}
      ${button(
        last === undefined ? 'Learn' : `Learn CC ${last}`,
        () => {
          chooseParam(
            `Give CC ${last ?? ''} to`,
            (address) => {
              act({ do: 'learnController', ...address });
            },
            controllable,
          );
        },
        { disabled: last === undefined },
      )}
      ${button('Assign to all knobs', sends({ do: 'assignControllersToKnobs', patch: here() }))}
      ${button('Assign to selected modules', assignControllers, { disabled: ui.selection.size === 0 })}
      ${button('Free selected modules', sends({ do: 'freeControllersOfModules', ...onSelected() }), {
        disabled: ui.selection.size === 0,
      })}
      ${button('Free all', sends({ do: 'freeAllControllers', patch: here() }))}
      ${button('Send snapshot', sends({ do: 'sendControllers', patch: here() }, 'Snapshot sent.'))}
    </div>
    <div class="list columns" role="group" aria-label="Assigned controllers" ${roving({ shape: 'grid' })}>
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
