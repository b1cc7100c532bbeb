/** What the server sends. The Java classes named ...View write it. */

export type Slot = 'A' | 'B' | 'C' | 'D';
export type Area = 'voice' | 'fx';
export type AnyArea = Area | 'settings';
export type Control = 'knob' | 'slider' | 'toggle' | 'momentary' | 'selector' | 'step';
/** A module's index, 1 for an output or 0 for an input, and the jack's number. */
export type Jack = [number, number, number];

export const SLOTS: Slot[] = ['A', 'B', 'C', 'D'];
export const AREAS: Area[] = ['voice', 'fx'];
export const CABLE_COLORS = ['red', 'blue', 'yellow', 'orange', 'green', 'purple', 'white'];
export const INIT = 8;
export const SCRATCH = 9;

export interface ParamType {
  name: string;
  kind: string;
  control: Control;
  max: number;
  options: string[];
  widest: number;
  labelled: boolean;
  attenuates: number[];
}

export interface JackType { name: string; color: string; uprated: string }

export interface ModuleType {
  id: number;
  name: string;
  longName: string;
  page: string;
  order: number;
  height: number;
  hidden: boolean;
  inputs: JackType[];
  outputs: JackType[];
  params: ParamType[];
  modes: ParamType[];
  leds: string[];
  meters: { name: string; ledCount: number }[];
}

export interface Value {
  value: number;
  text: string;
  labels?: string[];
  /** The text in the variation that is being compared, where that differs. */
  other?: string;
  morphs?: { group: number; range: number }[];
  knob?: number;
  globalKnob?: number;
  cc?: number;
}

export interface Module {
  area: AnyArea;
  index: number;
  type: number;
  name: string;
  column: number;
  row: number;
  color: number;
  uprated: boolean;
  locked: boolean;
  params: Value[];
  modes: Value[];
}

export interface Cable { from: Jack; to: Jack; color: string; net: number }
export interface Ref { area: AnyArea; module: number; param: number }
export interface NamedRef extends Ref { slot: Slot; title: string }
export interface Load { cycles: number; memory: number }

export interface PageKnob extends NamedRef {
  knob: number;
  owner: string;
  dial?: Value & { name: string; control: Control; max: number };
}

export interface SlotInfo {
  slot: Slot;
  name: string;
  file?: string;
  unsaved: boolean;
  notesLeftOut: string;
  generation: number;
  enabled: boolean;
  keyboard: boolean;
  hold: boolean;
  low: number;
  high: number;
  given: number;
  page: number;
  lastController?: number;
  voiceLoad?: Load;
  fxLoad?: Load;
}

export interface BankEntry { kind: 'patch' | 'performance'; place: string; name: string; category: string }
export interface Lights { slot: Slot; lights: [Area, number, number, number][] }

export interface Parts {
  catalog: { pages: string[]; types: ModuleType[]; settings: ModuleType[]; categories: string[]; notes: string[]; examples: string[] };
  synth: { role: 'real' | 'virtual' | 'stand_in'; name: string; model: string; choices: string[]; problem: string };
  performance: {
    name: string; file?: string; unsaved: boolean; focus: Slot; tempo: number; running: boolean;
    keyRanges: boolean; globalPages: boolean; globalPage: number; slots: SlotInfo[];
  };
  patch: {
    name: string; voices: number; voiceMode: string; category: number; variation: number; compared?: number;
    splitter: number; visibleCables: number; notes: string; morphs: (NamedRef & { group: number; range: number })[];
  };
  settings: { name: string; values: Record<string, { value: number; min: number; max: number }> };
  banks: { complete: boolean; used: number; entries: BankEntry[] };
  history: { undo?: string; redo?: string };
  warnings: { area: AnyArea; module: number; text: string }[];
  knobs: PageKnob[];
  globalKnobs: PageKnob[];
  controllers: (NamedRef & { cc: number; fixed: boolean })[];
  adjuster: Record<string, number>;
  kept: boolean;
  'cables:voice': Cable[];
  'cables:fx': Cable[];
  conflict?: { why: string; parts: { mine: string; theirs: string }[] };
  progress?: { done: number; total: number; what: string };
  leds?: Lights;
  meters?: Lights;
}
