/** The menus of a module and of the background. */
import type { Module } from '../model';
import { choose } from '../overlay/dialogs';
import { type Entry, LINE } from '../overlay/menu';
import { MODULE_COLORS } from '../panel/panel';
import { act, here } from '../socket';
import { typeOf, ui, update } from '../store';
import { add, addByName, copy, duplicate, offeredPages, offeredTypes, onSelection, paste, renameSelected, saveBlock, selectAll, typesOn } from './actions';
import type { Place } from './view';

/** The colour stays chosen, for new modules. */
export function colorEntries(): Entry[] {
  return MODULE_COLORS.map(({ number, name, css }) => ({
    label: name, swatch: css, checked: number === ui.color,
    run: () => {
      update({ color: number });
      if (ui.selection.size > 0) onSelection('color', { color: number });
    },
  }));
}

function replace(module: Module): void {
  const own = typeOf(module);
  const target = { ...here(), area: module.area, module: module.index };
  choose('Replace with', offeredTypes().filter((type) => type !== own).sort((a, b) => Number(b.page === own.page) - Number(a.page === own.page))
    .map((type) => ({ label: type.name, detail: type.longName, run: () => { act('replace', { ...target, type: type.id }); } })));
}

export function moduleMenu(module: Module): Entry[] {
  return [
    ...(typeOf(module).name === 'SeqNote' ? [{ label: 'Piano roll', run: () => { update({ dock: 'Piano roll' }); } }] : []),
    { label: 'Rename…', keys: 'F2', run: renameSelected },
    { label: 'Colour', entries: colorEntries() },
    { label: 'Replace with…', run: () => { replace(module); } },
    LINE,
    { label: 'Cut', keys: 'Ctrl+X', run: () => { onSelection('cut'); } },
    { label: 'Copy', keys: 'Ctrl+C', run: copy },
    { label: 'Paste params', keys: 'Ctrl+E', run: () => { onSelection('pasteParams'); } },
    { label: 'Duplicate', keys: 'Ctrl+D', run: duplicate },
    { label: 'Delete', keys: 'Delete', run: () => { onSelection('delete'); } },
    LINE,
    { label: 'Save as a building block…', run: saveBlock },
    { label: 'Give all params a controller', run: () => { onSelection('assignControllers'); } },
    { label: 'Exclude from mutation', checked: module.locked, run: () => { onSelection('lock', { locked: !module.locked }); } },
  ];
}

export function backgroundMenu(place: Place): Entry[] {
  return [
    { label: 'Add a module…', keys: 'N', run: () => { addByName(place); } },
    { label: 'Add from', entries: offeredPages().map((page) => ({
      label: page, entries: typesOn(page).map((type) => ({ label: type.name, run: () => { add(type, place); } })),
    })) },
    LINE,
    { label: 'Paste', keys: 'Ctrl+V', run: () => { paste(place); } },
    { label: 'Select all', keys: 'Ctrl+A', run: selectAll },
  ];
}
