/** The patch's MIDI controllers. */
import { html, nothing, type TemplateResult } from 'lit';
import { onSelection } from '../canvas/actions';
import { reveal } from '../canvas/view';
import { chooseController } from '../controls/menu';
import { button } from '../shell/fields';
import { act } from '../socket';
import { parts, slot, ui } from '../store';
import { chooseParam } from './params';

export function controllers(): TemplateResult {
  const last = slot().lastController;
  return html`<div class="row wrap">
      ${button('Assign…', () => { chooseParam('Control which param?', chooseController); })}
      ${button(last === undefined ? 'Learn' : `Learn CC ${last}`, () => { chooseParam(`Give CC ${last ?? ''} to`, (address) => { act('learnController', address); }); }, { disabled: last === undefined })}
      ${button('Assign to all knobs', () => { act('assignControllers'); })}
      ${button('Assign to selected modules', () => { onSelection('assignControllers'); }, { disabled: ui.selection.size === 0 })}
      ${button('Free all', () => { act('freeControllers'); })}
      ${button('Send snapshot', () => { act('sendControllers', {}, 'Snapshot sent.'); })}</div>
    <div class="list columns">${parts.controllers.map((each) => html`<div class="row">
      <button class="grow" @click=${() => { reveal(each); }}><small class="place">CC ${each.cc}</small> <span>${each.title}</span> <small>${each.fixed ? 'fixed' : ''}</small></button>
      ${each.fixed ? nothing : button('×', () => { act('freeControllers', { cc: each.cc }); }, { name: `Free CC ${each.cc}` })}</div>`)}</div>`;
}
