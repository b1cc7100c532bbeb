/** The eight morph groups, and what the selected one moves. */
import { html, nothing, type TemplateResult } from 'lit';
import { reveal } from '../canvas/view';
import { joinGroup } from '../controls/menu';
import type { ClearMorphGroup, MorphView } from '../core/protocol';
import { here, limits, linked, moduleAt, morphGroups, morphName, morphSource, parts, ui, update } from '../core/store';
import { subjectOf } from '../panel/panel';
import { dial } from '../panel/widgets';
import { withText } from '../ui/dialogs';
import { button, number } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { below, type Entry, menu } from '../ui/menu';
import { roving } from '../ui/roving';
import { chooseParam, setting } from './params';
import './assignments.css';

const inGroup = (): Omit<ClearMorphGroup, 'do'> => ({ patch: here(), group: ui.morphGroup, linked: linked() });

function entries(): Entry[] {
  const group = ui.morphGroup;
  const patch = here();
  return [
    {
      label: 'Rename…',
      run: () => {
        withText('Name of the group', morphName(group), limits().labelLength, (text) => {
          act({
            do: 'setLabel',
            patch,
            param: { area: 'settings', module: 1, param: morphSource(group) },
            option: 0,
            text,
          });
        });
      },
    },
    {
      label: 'Copy to',
      entries: morphGroups()
        .filter((to) => to !== group)
        .map((to) => ({ label: morphName(to), run: sends({ do: 'copyMorphGroup', ...inGroup(), to }) })),
    },
    { label: 'Clear', run: sends({ do: 'clearMorphGroup', ...inGroup() }) },
  ];
}

function groupView(group: number): TemplateResult {
  const module = moduleAt('settings', 1);
  const count = parts.patch.morphs.filter((morph) => morph.group === group).length;
  return html`<div class="card ${group === ui.morphGroup ? 'chosen' : ''}">
    ${button(
      morphName(group),
      () => {
        update({ morphGroup: group });
      },
      { pressed: group === ui.morphGroup },
    )}
    ${module?.params[group] ? dial({ ...subjectOf(module, group), name: `${morphName(group)} dial` }) : nothing}
    ${setting(module, morphSource(group), '', `${morphName(group)} source`)}<small
      >${count > 0 ? `${count} assigned` : '–'}</small
    >
  </div>`;
}

function morphRow({ param, title, range, text, lowest, highest }: MorphView): TemplateResult {
  const setRange = (wanted: number): void => {
    act({ do: 'setMorphRange', ...inGroup(), param, range: wanted });
  };
  return html`<div class="morph-row">
    <button
      type="button"
      @click=${() => {
        reveal(param);
      }}
    >
      <span>${title}</span> <small>${text}</small>
    </button>
    ${number(`Range of ${title}, in steps`, range, Math.min(range, lowest), Math.max(range, highest), setRange)}
    ${button(
      '×',
      () => {
        setRange(0);
      },
      { name: `Remove ${title}` },
    )}
  </div>`;
}

export function morphs(): TemplateResult {
  const own = parts.patch.morphs.filter((morph) => morph.group === ui.morphGroup);
  const morphed = new Set(parts.patch.morphs.map(({ param }) => `${param.area} ${param.module} ${param.param}`)).size;
  return html`<div class="flow">
    <div class="eight" role="group" aria-label="Morph groups" ${roving()}>${morphGroups().map(groupView)}</div>
    <div class="side">
      <div class="row">
        <h2 class="grow">
          ${morphName(ui.morphGroup)}
          <small>${morphed} of ${limits().morphedParams} params used in this variation</small>
        </h2>
        ${button('Add…', () => {
          const { group, linked } = inGroup();
          chooseParam(
            'Morph which param?',
            (address) => {
              joinGroup({ ...address, group, linked });
            },
            (type) => type.morphable,
          );
        })}
        ${button(
          '⋯',
          (event) => {
            menu(below(event.currentTarget), entries());
          },
          { name: 'More for this group' },
        )}
      </div>
      <div class="list" role="group" aria-label="Params of the group" ${roving({ shape: 'grid' })}>
        ${own.map(morphRow)}
        ${
          own.length === 0
            ? html`<p class="hint">Ctrl-drag a knob (Alt on a Mac) to give it a range in this group.</p>`
            : nothing
        }
      </div>
    </div>
  </div>`;
}
