/** The menus of a module and of the background. */
import type { ModuleView } from '../core/protocol';
import { here, typeOf, ui, update } from '../core/store';
import { MODULE_COLORS } from '../panel/panel';
import { choose } from '../ui/dialogs';
import { act, sends } from '../ui/intents';
import { type Entry, LINE } from '../ui/menu';
import {
  add,
  addByName,
  assignControllers,
  copy,
  cut,
  deleteSelected,
  duplicate,
  offeredPages,
  offeredTypes,
  onSelected,
  paste,
  pasteParams,
  renameSelected,
  saveBlock,
  selectAll,
  typesOn,
} from './actions';
import type { Place } from './view';

/** The colour stays chosen, for new modules. */
export function colorEntries(): Entry[] {
  return MODULE_COLORS.map(({ number, name, css }) => ({
    label: name,
    swatch: css,
    checked: number === ui.color,
    run: () => {
      update({ color: number });
      if (ui.selection.size > 0) act({ do: 'colorModules', ...onSelected(), color: number });
    },
  }));
}

function replace(module: ModuleView): void {
  const own = typeOf(module);
  const target = { patch: here(), area: module.area, module: module.index };
  choose(
    'Replace with',
    offeredTypes()
      .filter((type) => type !== own)
      .sort((a, b) => Number(b.page === own.page) - Number(a.page === own.page))
      .map((type) => ({
        label: type.name,
        detail: type.longName,
        run: sends({ do: 'replaceModule', ...target, type: type.id }),
      })),
  );
}

export function moduleMenu(module: ModuleView): Entry[] {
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
    {
      label: 'Replace with…',
      run: () => {
        replace(module);
      },
    },
    LINE,
    { label: 'Cut', keys: 'Ctrl+X', run: cut },
    { label: 'Copy', keys: 'Ctrl+C', run: copy },
    { label: 'Paste params', keys: 'Ctrl+E', run: pasteParams },
    { label: 'Duplicate', keys: 'Ctrl+D', run: duplicate },
    { label: 'Delete', keys: 'Delete', run: deleteSelected },
    LINE,
    { label: 'Save as a building block…', run: saveBlock },
    { label: 'Give all params a controller', run: assignControllers },
    {
      label: 'Exclude from mutation',
      checked: module.locked,
      run: () => {
        act({ do: 'lockModules', ...onSelected(), locked: !module.locked });
      },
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
