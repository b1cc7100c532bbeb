/** The server's parts as last heard, and what only this tab knows: selection, zoom, open panes. */
import type { AnyArea, Area, Cable, Module, ModuleType, Parts, Ref, SlotInfo } from './model';
import { unknownType } from './panel/unknown';

const known: Record<string, unknown> = {};
export const parts = known as unknown as Parts;
const lists = new Map<AnyArea, Module[]>();
let types = new Map<number, ModuleType>();

export type Tags = 'values' | 'morphs' | 'knobs' | 'controllers' | 'midi' | '';

export const ui = {
  online: false,
  /** Goes up with every change from the server. */
  revision: 0,
  area: 'voice' as Area,
  selection: new Set<number>(),
  param: null as Ref | null,
  zoom: innerWidth >= 1360 ? 1.2 : 1,
  tags: '' as Tags,
  morphGroup: 0,
  /** Variations that are edited together. */
  linked: new Set<number>(),
  color: 0,
  shake: 0,
  cablesHidden: false,
  sidebar: innerWidth > 1100 ? 'Modules' : '',
  dock: '',
  /** The modules that are being dragged, and where the splitter is while it is. */
  lifted: null as Set<number> | null,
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
    requestAnimationFrame(() => { if (planned) drawNow(); });
  }
}

export function update(change: Partial<typeof ui>): void {
  Object.assign(ui, change);
  redraw();
}

export const isReady = (): boolean => 'patch' in known;
export const identity = (): string => (isReady() ? `${slot().slot}${slot().generation}` : '');

export function take(changed: Record<string, unknown>): void {
  const before = identity();
  for (const [key, value] of Object.entries(changed)) {
    if (value === null) Reflect.deleteProperty(known, key);
    else known[key] = value;
  }
  lists.clear();
  if ('catalog' in changed) types = new Map(parts.catalog.types.map((type) => [type.id, type]));
  ui.revision++;
  if (identity() !== before) Object.assign(ui, { selection: new Set(), param: null });
  ui.selection.forEach((index) => { if (!moduleAt(ui.area, index)) ui.selection.delete(index); });
  if (ui.param && !moduleAt(ui.param.area, ui.param.module)?.params[ui.param.param]) ui.param = null;
}

/** After a lost connection the server sends everything again, but not what has gone. */
export function forgetAll(): void {
  Object.keys(known).forEach((key) => Reflect.deleteProperty(known, key));
}

export function need<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error('Something that has to be there is missing.');
  return value;
}

export const range = (count: number, first = 0): number[] => Array.from({ length: count }, (_, i) => first + i);
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
export const slot = (): SlotInfo => need(parts.performance.slots.find((each) => each.slot === parts.performance.focus));
export const moduleAt = (area: AnyArea, index: number): Module | undefined => known[`module:${area}:${index}`] as Module | undefined;
export const isSelected = ({ area, index }: Pick<Module, 'area' | 'index'>): boolean => ui.area === area && ui.selection.has(index);
export const cables = (area: Area): Cable[] => parts[`cables:${area}`];
export const knobName = (knob: number): string => `${pageName(Math.floor(knob / 8))}:${(knob % 8) + 1}`;
export const pageName = (page: number): string => `${'ABCDE'.charAt(Math.floor(page / 3))}${(page % 3) + 1}`;
export const noteName = (note: number): string => parts.catalog.notes[note] ?? String(note);
export const morphName = (group: number): string => moduleAt('settings', 1)?.params[8 + group]?.labels?.[0] || `Group ${group + 1}`;
export const variationName = (index: number): string => (index === 8 ? 'Init' : String(index + 1));

export function modules(area: AnyArea): Module[] {
  const list = lists.get(area) ?? Object.keys(known).filter((key) => key.startsWith(`module:${area}:`))
    .map((key) => known[key] as Module).sort((a, b) => a.index - b.index);
  lists.set(area, list);
  return list;
}

export function typeOf(module: Module): ModuleType {
  if (module.area === 'settings') return need(parts.catalog.settings[module.index - 1]);
  return types.get(module.type) ?? unknownType(module, cables(module.area));
}

export const title = (module: Module): string => module.name.trim() || typeOf(module).name;

/** For lists, where a copy has to be told from its original. */
export function distinctTitle(module: Module): string {
  const hasTwin = modules(module.area).some((other) => other !== module && title(other) === title(module));
  return hasTwin ? `${title(module)} (column ${module.column + 1}, row ${module.row + 1})` : title(module);
}
