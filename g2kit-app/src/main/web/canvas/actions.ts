/** What can be done with the selected modules, and adding new ones. */
import { otherArea } from '../core/areas';
import type { ModuleTypeView, ModuleView, PatchId, Selection } from '../core/protocol';
import { drawNow, here, limits, modules, parts, title, ui, update } from '../core/store';
import { COLUMN, ROW } from '../panel/geometry';
import { announce, choose, withText } from '../ui/dialogs';
import { act, ask } from '../ui/intents';
import { searchable } from './search';
import { bottom, moduleNode, type Place, scroller } from './view';

export const selected = (): ModuleView[] => modules(ui.area).filter((module) => ui.selection.has(module.index));
/** The selected modules of the patch on show, as members of an intent. */
export const onSelected = (): { patch: PatchId; selection: Selection } => ({
  patch: here(),
  selection: { area: ui.area, modules: [...ui.selection] },
});

function remove(how: 'cutModules' | 'deleteModules'): void {
  act({ do: how, ...onSelected() });
  // The module that has the focus is about to go.
  scroller(ui.area).focus({ preventScroll: true });
}

export const cut = (): void => {
  remove('cutModules');
};
export const deleteSelected = (): void => {
  remove('deleteModules');
};
export const pasteParams = (): void => {
  act({ do: 'pasteParams', ...onSelected() });
};
export const assignControllers = (): void => {
  act({ do: 'assignControllersToModules', ...onSelected() });
};

export function selectAll(): void {
  update({ selection: new Set(modules(ui.area).map((module) => module.index)) });
}

/** Below the selection, or else below what is in the first column in view. */
function nextPlace(): Place {
  const area = scroller(ui.area).offsetHeight > 0 ? ui.area : otherArea(ui.area);
  const chosen = area === ui.area ? selected() : [];
  const column =
    chosen.length > 0
      ? Math.min(...chosen.map((module) => module.column))
      : Math.round(scroller(area).scrollLeft / ui.zoom / COLUMN);
  const above = chosen.length > 0 ? chosen : modules(area).filter((module) => module.column === column);
  return {
    area,
    column,
    row: Math.max(above.length > 0 ? 0 : Math.round(scroller(area).scrollTop / ui.zoom / ROW), ...above.map(bottom)),
  };
}

/** Selects the modules that the server has added. */
async function selectAdded(place: Place, answer: Promise<number[] | undefined>): Promise<void> {
  const added = await answer;
  if (added?.[0] === undefined) return;
  Object.assign(ui, { area: place.area, selection: new Set(added) });
  drawNow();
  moduleNode(place.area, added[0])?.focus();
  announce(`Added ${selected().map(title).join(', ')}.`);
}

export const offeredTypes = (): ModuleTypeView[] => parts.catalog.types.filter((type) => !type.hidden);
export const typesOn = (page: string): ModuleTypeView[] =>
  offeredTypes()
    .filter((type) => type.page === page)
    .sort((a, b) => a.order - b.order);
export const offeredPages = (): string[] =>
  parts.catalog.pages.filter((page) => offeredTypes().some((type) => type.page === page));

export function add(type: ModuleTypeView, place = nextPlace()): void {
  void selectAdded(place, ask({ do: 'addModule', patch: here(), place, type: type.id, color: ui.color }));
}

export function insertBlock(name: string, place = nextPlace()): void {
  void selectAdded(place, ask({ do: 'insertBlock', patch: here(), place, name }));
}

export function addByName(place?: Place): void {
  choose(
    'Add a module',
    offeredTypes().map((type) => ({
      ...searchable(type),
      run: () => {
        add(type, place);
      },
    })),
  );
}

export const copy = (): void => {
  act({ do: 'copyModules', ...onSelected() }, 'Copied.');
};

export function paste(place = nextPlace()): void {
  void selectAdded(place, ask({ do: 'pasteModules', patch: here(), place }));
}

export const duplicateAt = (place: Place, originals = onSelected()): Promise<void> =>
  selectAdded(place, ask({ do: 'duplicateModules', ...originals, place }));

export function duplicate(): void {
  void duplicateAt(nextPlace());
}

export function renameSelected(): void {
  const [module] = selected();
  const patch = here();
  if (module)
    withText('Module name', module.name, limits().nameLength, (name) => {
      act({ do: 'renameModule', patch, area: module.area, module: module.index, name });
    });
}

export function saveBlock(): void {
  const target = onSelected();
  withText('Name of the building block', '', 40, (name) => {
    void ask({ do: 'saveBlock', ...target, name }).then((done) => {
      if (done) update({ sidebar: 'Modules', blocksSaved: ui.blocksSaved + 1 });
    });
  });
}
