/** The server's parts as last heard, and what only this tab knows: selection, zoom, open panes. */
import type { CanvasArea } from './areas';
import type {
  Area,
  CableView,
  Limits,
  ModuleTypeView,
  ModuleView,
  ParamRef,
  Parts,
  PatchId,
  SlotView,
} from './protocol';
import { unknownType } from './unknown';
import { need, range } from './util';

const known: Record<string, unknown> = {};
export const parts = known as unknown as Parts;
const lists = new Map<Area, ModuleView[]>();
let types = new Map<number, ModuleTypeView>();

export type Tags = 'values' | 'morphs' | 'knobs' | 'controllers' | 'midi' | '';

export const ui = {
  online: false,
  /** Goes up with every change from the server. */
  revision: 0,
  /** Goes up with every change to the patch on show. */
  edits: 0,
  area: 'voice' as CanvasArea,
  selection: new Set<number>(),
  param: null as ParamRef | null,
  zoom: innerWidth >= 1360 ? 1.2 : 1,
  tags: '' as Tags,
  morphGroup: 0,
  /** Variations that are edited together while one of them is selected. Intents take `linked()`. */
  linked: new Set<number>(),
  color: 0,
  shake: 0,
  cablesHidden: false,
  sidebar: innerWidth > 1100 ? 'Modules' : '',
  dock: '',
  /** The modules that are being dragged. */
  lifted: null as Set<number> | null,
  /** Where the splitter is while it is being dragged. */
  splitter: null as number | null,
  blocksSaved: 0,
};

let draw = (): void => undefined;
let planned = false;

export function onRedraw(action: () => void): void {
  draw = action;
}

export function drawNow(): void {
  planned = false;
  draw();
}

export function redraw(): void {
  if (!planned) {
    planned = true;
    requestAnimationFrame(() => {
      if (planned) drawNow();
    });
  }
}

export function update(change: Partial<typeof ui>): void {
  Object.assign(ui, change);
  redraw();
}

export const isReady = (): boolean => 'patch' in known;
const identityOf = (info: SlotView): string => `${info.slot}${info.generation}`;
export const identity = (): string => (isReady() ? identityOf(slot()) : '');

type OfAPatch = Pick<typeof ui, 'area' | 'morphGroup' | 'linked'>;

const PATCH_PARTS = /^(patch|history|knobs|globalKnobs|controllers|module:.*|cables:.*)$/;
/** The choices made in the patches of the other slots, by their identities. */
const setAside = new Map<string, OfAPatch>();

/** What was chosen in one patch waits there, and never passes to another. */
function changePatch(from: string): void {
  const { area, morphGroup, linked } = ui;
  setAside.set(from, { area, morphGroup, linked });
  const fresh: OfAPatch = { area: 'voice', morphGroup: 0, linked: new Set() };
  Object.assign(ui, setAside.get(identity()) ?? fresh, { selection: new Set(), param: null });
  for (const key of setAside.keys()) {
    if (!parts.performance.slots.some((each) => identityOf(each) === key)) setAside.delete(key);
  }
}

export function take(changed: Record<string, unknown>): void {
  const before = identity();
  for (const [key, value] of Object.entries(changed)) {
    if (value === null) Reflect.deleteProperty(known, key);
    else known[key] = value;
  }
  lists.clear();
  if ('catalog' in changed) types = new Map(parts.catalog.types.map((type) => [type.id, type]));
  ui.revision++;
  if (Object.keys(changed).some((key) => PATCH_PARTS.test(key))) ui.edits++;
  if (identity() !== before) changePatch(before);
  ui.selection.forEach((index) => {
    if (!moduleAt(ui.area, index)) ui.selection.delete(index);
  });
  if (ui.param && !moduleAt(ui.param.area, ui.param.module)?.params[ui.param.param]) ui.param = null;
}

/** A new connection gets every part that exists, so those of the old one have to be dropped first. */
export function forgetAll(): void {
  Object.keys(known).forEach((key) => Reflect.deleteProperty(known, key));
}

export const limits = (): Limits => parts.catalog.limits;

export const slot = (): SlotView => need(parts.performance.slots.find((each) => each.slot === parts.performance.focus));
/** Names the patch on show, so that an intent cannot land on one that has taken its place. */
export const here = (): PatchId => ({
  slot: slot().slot,
  generation: slot().generation,
  seen: parts.performance.seen,
});
export const isAuditioning = (): boolean => parts.patch.variation === limits().scratchVariation;
/** The variations that an edit goes to, or none if it goes only to the selected one. */
export const linked = (): number[] => (ui.linked.has(parts.patch.variation) ? [...ui.linked] : []);
export const moduleAt = (area: Area, index: number): ModuleView | undefined => parts[`module:${area}:${index}`];
export const isSelected = ({ area, index }: Pick<ModuleView, 'area' | 'index'>): boolean =>
  ui.area === area && ui.selection.has(index);
export const cables = (area: CanvasArea): CableView[] => parts[`cables:${area}`];
export const knobName = (knob: number): string =>
  `${pageName(Math.floor(knob / limits().knobsPerPage))}:${(knob % limits().knobsPerPage) + 1}`;
export const pageName = (page: number): string => `${'ABCDE'.charAt(Math.floor(page / 3))}${(page % 3) + 1}`;
export const knobsOn = (page: number): number[] => range(limits().knobsPerPage, page * limits().knobsPerPage);
export const noteName = (note: number): string => parts.catalog.notes[note] ?? String(note);
export const morphGroups = (): number[] => range(limits().morphGroups);
/** The number of the param that chooses a group's source. Its label is the group's name. */
export const morphSource = (group: number): number => limits().morphGroups + group;
export const morphName = (group: number): string =>
  moduleAt('settings', 1)?.params[morphSource(group)]?.labels?.[0] || `Group ${group + 1}`;
export const variationName = (index: number): string =>
  ({ [limits().initVariation]: 'Init', [limits().scratchVariation]: 'Mutator' })[index] ?? String(index + 1);

export function modules(area: Area): ModuleView[] {
  const list =
    lists.get(area) ??
    Object.keys(known)
      .filter((key) => key.startsWith(`module:${area}:`))
      .map((key) => known[key] as ModuleView)
      .sort((a, b) => a.index - b.index);
  lists.set(area, list);
  return list;
}

export function typeOf(module: ModuleView): ModuleTypeView {
  if (module.area === 'settings') return need(parts.catalog.settings[module.index - 1]);
  return types.get(module.type) ?? unknownType(module, cables(module.area));
}

export const title = (module: ModuleView): string => module.name.trim() || typeOf(module).name;

/** For lists, where a copy has to be told from its original. */
export function distinctTitle(module: ModuleView): string {
  const hasTwin = modules(module.area).some((other) => other !== module && title(other) === title(module));
  return hasTwin ? `${title(module)} (column ${module.column + 1}, row ${module.row + 1})` : title(module);
}
