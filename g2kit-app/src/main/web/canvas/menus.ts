/** The menus of a module and of the background. */
import type { ModuleView, TypeRules } from '../core/protocol';
import { here, limits, pageName, parts, typeOf, ui, update } from '../core/store';
import { range } from '../core/util';
import { MODULE_COLORS } from '../panel/panel';
import { act, sends } from '../ui/intents';
import { type Entry, LINE } from '../ui/menu';
import {
  add,
  addByName,
  copy,
  duplicate,
  offeredPages,
  onSelected,
  paste,
  renameSelected,
  saveBlock,
  selectAll,
  typesOn,
} from './actions';
import { type Place, scroller } from './view';

/** The colour stays chosen, for new modules. */
export function colorEntries(): Entry[] {
  const chosen = onSelected();
  return MODULE_COLORS.map(({ number, name, css }) => ({
    label: name,
    swatch: css,
    checked: number === ui.color,
    run: () => {
      update({ color: number });
      if (chosen.selection.modules.length > 0) act({ do: 'colorModules', ...chosen, color: number });
    },
  }));
}

const rulesOf = (type: number): TypeRules | undefined => parts.catalog.rules.find((each) => each.type === type);

function replaceEntry(module: ModuleView): Entry {
  const target = { patch: here(), area: module.area, module: module.index };
  const entries = (rulesOf(module.type)?.replacements ?? [])
    .filter((id) => module.area === 'fx' || !rulesOf(id)?.fxOnly)
    .flatMap((id) => parts.catalog.types.filter((type) => type.id === id))
    .map((type) => ({
      label: type.longName === type.name ? type.name : `${type.name} · ${type.longName}`,
      run: sends({ do: 'replaceModule', ...target, type: type.id }),
    }));
  return { label: 'Replace with', disabled: entries.length === 0, entries };
}

/** Each page says whose params it would lose. A module with more than a page's worth can also run on. */
function pageEntry(module: ModuleView): Entry {
  const target = { patch: here(), area: module.area, module: module.index };
  const wanted = rulesOf(module.type)?.knobs ?? module.params.length;
  const { knobPages, knobsPerPage } = limits();
  const form = (global: boolean, runsOn: boolean): Entry => ({
    label: `${global ? 'Global' : 'Patch'} knobs${
      wanted <= knobsPerPage ? '' : runsOn ? `, all ${wanted} params` : `, the first ${knobsPerPage} params`
    }`,
    entries: range(knobPages).map((page) => {
      const knobs = range(runsOn ? wanted : Math.min(wanted, knobsPerPage), page * knobsPerPage);
      const held = (global ? parts.globalKnobs : parts.knobs).filter(({ knob }) => knobs.includes(knob));
      const owners = [...new Set(held.map(({ owner }) => owner))];
      return {
        label: `Page ${pageName(page)}  ${owners.slice(0, 2).join(', ') || '–'}${owners.length > 2 ? ', …' : ''}`,
        run: sends({ do: 'assignModuleToPage', ...target, page, global, runsOn }),
      };
    }),
  });
  const forms = wanted > knobsPerPage ? [false, true] : [false];
  return {
    label: 'Put on a page',
    disabled: wanted === 0,
    entries: [false, true].flatMap((global) => forms.map((runsOn) => form(global, runsOn))),
  };
}

export function moduleMenu(module: ModuleView): Entry[] {
  const chosen = onSelected();
  const remove = (how: 'cutModules' | 'deleteModules') => (): void => {
    act({ do: how, ...chosen });
    // The module that has the focus is about to go.
    scroller(ui.area).focus({ preventScroll: true });
  };
  return [
    ...(typeOf(module).name === 'SeqNote'
      ? [
          {
            label: 'Piano roll',
            run: () => {
              update({ dock: 'Piano roll' });
            },
          },
        ]
      : []),
    { label: 'Rename…', keys: 'F2', run: renameSelected },
    { label: 'Colour', entries: colorEntries() },
    replaceEntry(module),
    LINE,
    { label: 'Cut', keys: 'Ctrl+X', run: remove('cutModules') },
    { label: 'Copy', keys: 'Ctrl+C', run: copy },
    { label: 'Paste params', keys: 'Ctrl+E', run: sends({ do: 'pasteParams', ...chosen }) },
    { label: 'Duplicate', keys: 'Ctrl+D', run: duplicate },
    { label: 'Delete', keys: 'Delete', run: remove('deleteModules') },
    LINE,
    { label: 'Save as a building block…', run: saveBlock },
    pageEntry(module),
    { label: 'Give all params a controller', run: sends({ do: 'assignControllersToModules', ...chosen }) },
    { label: 'Free the controllers', run: sends({ do: 'freeControllersOfModules', ...chosen }) },
    {
      label: 'Exclude from mutation',
      checked: module.locked,
      run: sends({ do: 'lockModules', ...chosen, locked: !module.locked }),
    },
  ];
}

export function backgroundMenu(place: Place): Entry[] {
  return [
    {
      label: 'Add a module…',
      keys: 'N',
      run: () => {
        addByName(place);
      },
    },
    {
      label: 'Add from',
      entries: offeredPages().map((page) => ({
        label: page,
        entries: typesOn(page).map((type) => ({
          label: type.name,
          run: () => {
            add(type, place);
          },
        })),
      })),
    },
    LINE,
    {
      label: 'Paste',
      keys: 'Ctrl+V',
      run: () => {
        paste(place);
      },
    },
    { label: 'Select all', keys: 'Ctrl+A', run: selectAll },
  ];
}
