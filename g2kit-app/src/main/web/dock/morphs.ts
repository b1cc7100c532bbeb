/** The eight morph groups, and what the selected one moves. */
import { html, nothing, type TemplateResult } from 'lit';
import { reveal } from '../canvas/view';
import { withText } from '../overlay/dialogs';
import { below, type Entry, menu } from '../overlay/menu';
import { subjectOf } from '../panel/panel';
import { dial } from '../panel/widgets';
import { button, number } from '../shell/fields';
import { act, type Intent } from '../socket';
import { moduleAt, morphName, parts, range, ui, update } from '../store';
import { chooseParam, setting } from './params';

const LIMIT = 25;
const inGroup = (): Intent => ({ group: ui.morphGroup, variations: [...ui.linked] });

function entries(): Entry[] {
  const group = ui.morphGroup;
  return [
    { label: 'Rename…', run: () => { withText('Name of the group', morphName(group), 7, (text) => { act('label', { area: 'settings', module: 1, param: 8 + group, option: 0, text }); }); } },
    { label: 'Copy to', entries: range(8).filter((to) => to !== group).map((to) => ({ label: morphName(to), run: () => { act('morphCopy', { ...inGroup(), to }); } })) },
    { label: 'Clear', run: () => { act('morphClear', inGroup()); } },
  ];
}

function groupView(group: number): TemplateResult {
  const module = moduleAt('settings', 1);
  const count = parts.patch.morphs.filter((morph) => morph.group === group).length;
  return html`<div class="card ${group === ui.morphGroup ? 'chosen' : ''}">
    ${button(morphName(group), () => { update({ morphGroup: group }); }, { pressed: group === ui.morphGroup })}
    ${module?.params[group] ? dial({ ...subjectOf(module, group), name: `${morphName(group)} dial` }) : nothing}
    ${setting(module, 8 + group, '', `${morphName(group)} source`)}<small>${count > 0 ? `${count} assigned` : '–'}</small></div>`;
}

export function morphs(): TemplateResult {
  const own = parts.patch.morphs.filter((morph) => morph.group === ui.morphGroup);
  const morphed = new Set(parts.patch.morphs.map(({ area, module, param }) => `${area} ${module} ${param}`)).size;
  return html`<div class="flow"><div class="eight">${range(8).map(groupView)}</div>
    <div class="side">
      <div class="row"><h2 class="grow">${morphName(ui.morphGroup)} <small>${morphed} of ${LIMIT} params used in this variation</small></h2>
        ${button('Add…', () => { chooseParam('Morph which param?', (address) => { act('morphAssign', { ...address, ...inGroup() }); }); })}
        ${button('⋯', (event) => { menu(below(event.currentTarget), entries()); }, { name: 'More for this group' })}</div>
      <div class="list">${own.map(({ area, module, param, title, range: amount }) => html`<div class="row">
        ${button(title, () => { reveal({ area, module, param }); }, { look: 'grow' })}
        ${number('Range', amount, -127, 127, (wanted) => { act('morphRange', { area, module, param, ...inGroup(), range: wanted }); })}
        ${button('×', () => { act('morphRange', { area, module, param, ...inGroup(), range: 0 }); }, { name: `Remove ${title}` })}</div>`)}
        ${own.length === 0 ? html`<p class="hint">Ctrl-drag a knob (Alt on a Mac) to give it a range in this group.</p>` : nothing}</div>
    </div></div>`;
}
