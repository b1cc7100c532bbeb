// Written by tools/protocol-types from the records in org.g2kit.editor.api. Change those, not this file.

export interface AddLibraryFolder {
  do: 'addLibraryFolder';
  path: string;
}

export interface AddModule {
  do: 'addModule';
  patch: PatchId;
  place: GridPlace;
  type: number;
  color: number;
}

export interface Adjust {
  do: 'adjust';
  patch: PatchId;
  knob: Adjuster;
  amount: number;
  drag?: string;
}

export type Adjuster =
  | 'attack'
  | 'decay'
  | 'sustain'
  | 'release'
  | 'mod_rate'
  | 'timbre'
  | 'resonance'
  | 'effects';

export interface AllNotesOff {
  do: 'allNotesOff';
}

export interface Answers {
  assignController: true;
  assignControllersToKnobs: true;
  assignControllersToModules: true;
  assignKnob: true;
  assignModuleToPage: true;
  freeAllControllers: true;
  freeController: true;
  freeControllersOfModules: true;
  freeKnob: true;
  learnController: true;
  sendControllers: true;
  showPage: true;
  backUp: true;
  clearStored: true;
  handOverFile: number;
  loadStored: true;
  moveStored: BankLocation[];
  nextBankSteps: UndoView;
  putStored: BankLocation[];
  readBank: StoredView[];
  readBankList: BankListView;
  renameStored: true;
  restoreBackup: true;
  sendBankList: true;
  sortBank: true;
  sortStored: true;
  storeAt: true;
  undoBankStep: string;
  breakAt: true;
  connect: true;
  deleteBranch: true;
  deleteUnusedCables: true;
  disconnect: true;
  findTargets: Targets;
  pullOut: true;
  recolorCables: true;
  reroute: true;
  cancelTask: true;
  quit: true;
  reportProblem: string;
  browse: FolderView;
  browseBeside: FolderView;
  makeFolder: FolderView;
  newPatch: true;
  newPerformance: true;
  openDropped: boolean;
  openExample: true;
  openFile: true;
  openFiles: true;
  openStartingPatch: true;
  save: boolean;
  saveStartingPatch: true;
  addLibraryFolder: LibraryView;
  browseLibrary: ShelfView;
  closeDx7File: true;
  deleteBlock: number;
  listDroppedDx7: boolean;
  listDx7Voices: Dx7VoiceView[];
  listHistory: HistoryView;
  listLoaded: LoadedView[];
  openFound: true;
  openSource: true;
  putBack: true;
  removeLibraryFolder: LibraryView;
  renameBlock: string;
  rescanLibrary: LibraryView;
  searchLibrary: FoundView[];
  addModule: number[];
  colorModules: true;
  copyModules: true;
  cutModules: true;
  deleteModules: true;
  deleteUnusedModules: true;
  duplicateModules: number[];
  insertBlock: number[];
  listBlocks: string[];
  lockModules: true;
  moveModules: true;
  pasteModules: number[];
  pasteParams: true;
  renameModule: true;
  replaceModule: true;
  saveBlock: true;
  assignMorph: true;
  clearMorphGroup: true;
  copyMorphGroup: true;
  removeMorph: true;
  setMorphRange: true;
  stepMorphRange: true;
  adjust: true;
  audition: true;
  breed: true;
  copyBox: true;
  emptyBoxes: true;
  endAudition: true;
  keepRow: true;
  listBoxes: BoxView[];
  setMutator: true;
  storeBox: true;
  compareVariation: true;
  copyVariation: true;
  dropNotesLeftOut: true;
  moveSplitter: true;
  renamePatch: true;
  selectVariation: true;
  setCategory: true;
  setNotes: true;
  setVoiceMode: true;
  setVoices: true;
  showCables: true;
  typeNotes: true;
  focusEnabledSlot: true;
  focusSlot: true;
  moveRangeEnd: true;
  renamePerformance: true;
  setTempo: true;
  showGlobalPages: true;
  switchSlot: true;
  toggleClock: true;
  useKeyRanges: true;
  allNotesOff: true;
  chooseSoundCards: true;
  deleteRecording: true;
  exportAudio: true;
  keepRecording: true;
  letKeysPlay: true;
  listSoundCards: SoundCards;
  previewDx7Voice: true;
  previewFound: true;
  previewStored: true;
  routeMidi: true;
  setVolume: true;
  startRecording: true;
  stopPreview: true;
  stopRecording: string;
  switchEngine: true;
  useMidiInput: true;
  watchSignals: true;
  changeSetting: true;
  playNote: true;
  renameSynth: true;
  useSynth: true;
  cancelDrag: true;
  listChanges: string[];
  redo: true;
  resolveConflict: true;
  undo: true;
  pressButton: true;
  resetValue: true;
  routeVocoder: true;
  selectParam: true;
  setLabel: true;
  setMode: true;
  setValue: true;
  stepDrumPreset: true;
  stepNoteSpan: true;
  stepValue: true;
  typeValue: true;
}

export type Area =
  | 'fx'
  | 'voice'
  | 'settings';

export interface Asked {
  is: 'asked';
  id: number;
  ticket: number;
  question: string;
  verb: string;
  choices: Option[];
  other?: Option;
  unsaved: Unsaved[];
}

export interface AssignController {
  do: 'assignController';
  patch: PatchId;
  param: ParamRef;
  cc: number;
}

export interface AssignControllersToKnobs {
  do: 'assignControllersToKnobs';
  patch: PatchId;
}

export interface AssignControllersToModules {
  do: 'assignControllersToModules';
  patch: PatchId;
  selection: Selection;
}

export interface AssignKnob {
  do: 'assignKnob';
  patch: PatchId;
  param: ParamRef;
  knob: number;
  global: boolean;
}

export interface AssignModuleToPage {
  do: 'assignModuleToPage';
  patch: PatchId;
  area: Area;
  module: number;
  page: number;
  global: boolean;
  runsOn: boolean;
}

export interface AssignMorph {
  do: 'assignMorph';
  patch: PatchId;
  param: ParamRef;
  group: number;
  linked: number[];
}

export interface Audition {
  do: 'audition';
  patch: PatchId;
  box: BoxId;
}

export interface BackUp {
  do: 'backUp';
  folder: string;
}

export interface BankListView {
  path: string;
  kind: Kind;
  bank: number;
  entries: StoredView[];
  problems: string[];
}

export interface BankLocation {
  kind: Kind;
  bank: number;
  location: number;
}

export interface BanksView {
  complete: boolean;
  used: number;
  entries: StoredView[];
}

export interface Batch {
  parts: Partial<Record<string, unknown>>;
  messages: Message[];
}

export interface BoxId {
  kind: BoxKind;
  index: number;
}

export type BoxKind =
  | 'mother'
  | 'father'
  | 'child'
  | 'store'
  | 'variation';

export interface BoxView {
  box: BoxId;
  points: number[];
  tweaked: boolean;
}

export interface BreakAt {
  do: 'breakAt';
  patch: PatchId;
  area: Area;
  jack: JackId;
}

export interface Breed {
  do: 'breed';
  patch: PatchId;
  how: Breeding;
  mother: BoxId;
  father: BoxId;
  seed: number;
}

export type Breeding =
  | 'mutate'
  | 'randomize'
  | 'interpolate'
  | 'cross';

export interface Browse {
  do: 'browse';
  path?: string;
}

export interface BrowseBeside {
  do: 'browseBeside';
  file: string;
}

export interface BrowseLibrary {
  do: 'browseLibrary';
  by: Grouping;
  path: string[];
  query: string;
  limit: number;
}

export interface ButtonView {
  param: ParamRef;
  title: string;
  dial: DialView;
}

export type CableColor =
  | 'red'
  | 'blue'
  | 'yellow'
  | 'orange'
  | 'green'
  | 'purple'
  | 'white'
  | 'unknown';

export interface CableView {
  from: JackId;
  to: JackId;
  color: CableColor;
  net: number;
}

export interface CancelDrag {
  do: 'cancelDrag';
  patch: PatchId;
  drag: string;
}

export interface CancelTask {
  do: 'cancelTask';
  task: number;
}

export interface CardChoice {
  output: string;
  input?: string;
  rate: number;
  buffer: number;
}

export interface CatalogView {
  pages: string[];
  types: ModuleTypeView[];
  settings: ModuleTypeView[];
  categories: string[];
  notes: string[];
  examples: string[];
  slots: Slot[];
  cableColors: CableColor[];
  boxes: BoxId[];
  rules: TypeRules[];
  reservedControllers: ReservedController[];
  limits: Limits;
}

export interface ChangeSetting {
  do: 'changeSetting';
  setting: Setting;
  value: number;
}

export interface ChooseSoundCards {
  do: 'chooseSoundCards';
  choice: CardChoice;
}

export interface ClearMorphGroup {
  do: 'clearMorphGroup';
  patch: PatchId;
  group: number;
  linked: number[];
}

export interface ClearStored {
  do: 'clearStored';
  places: SeenPlace[];
}

export interface CloseDx7File {
  do: 'closeDx7File';
  file: number;
}

export interface ColorModules {
  do: 'colorModules';
  patch: PatchId;
  selection: Selection;
  color: number;
}

export interface CompareVariation {
  do: 'compareVariation';
  variation?: number;
}

export interface ConflictView {
  why: string;
  parts: SidesView[];
}

export interface Connect {
  do: 'connect';
  patch: PatchId;
  area: Area;
  jack: JackId;
  to: JackId;
}

export type Control =
  | 'knob'
  | 'slider'
  | 'toggle'
  | 'momentary'
  | 'selector'
  | 'step';

export interface ControllerView {
  cc: number;
  param: ParamRef;
  title: string;
  fixed: boolean;
}

export interface CopyBox {
  do: 'copyBox';
  patch: PatchId;
  box: BoxId;
  to: BoxId;
}

export interface CopyModules {
  do: 'copyModules';
  patch: PatchId;
  selection: Selection;
}

export interface CopyMorphGroup {
  do: 'copyMorphGroup';
  patch: PatchId;
  group: number;
  to: number;
  linked: number[];
}

export interface CopyVariation {
  do: 'copyVariation';
  patch: PatchId;
  from: number;
  to: number[];
}

export interface CutModules {
  do: 'cutModules';
  patch: PatchId;
  selection: Selection;
}

export interface DeleteBlock {
  do: 'deleteBlock';
  name: string;
}

export interface DeleteBranch {
  do: 'deleteBranch';
  patch: PatchId;
  area: Area;
  jack: JackId;
}

export interface DeleteModules {
  do: 'deleteModules';
  patch: PatchId;
  selection: Selection;
}

export interface DeleteRecording {
  do: 'deleteRecording';
  file: string;
}

export interface DeleteUnusedCables {
  do: 'deleteUnusedCables';
  patch: PatchId;
}

export interface DeleteUnusedModules {
  do: 'deleteUnusedModules';
  patch: PatchId;
}

export interface DialView {
  name: string;
  control: Control;
  max: number;
  value: ValueView;
}

export interface Disconnect {
  do: 'disconnect';
  patch: PatchId;
  area: Area;
  jack: JackId;
}

export interface Done {
  is: 'done';
  id: number;
  data: unknown;
}

export interface DropNotesLeftOut {
  do: 'dropNotesLeftOut';
  patch: PatchId;
}

export interface DuplicateModules {
  do: 'duplicateModules';
  patch: PatchId;
  selection: Selection;
  place: GridPlace;
}

export interface Dx7FileView {
  id: number;
  name: string;
  place: string;
  remarks: string;
}

export interface Dx7VoiceView {
  number: number;
  name: string;
  detail: string;
  remarks: string;
  source: SourceRef;
}

export interface EmptyBoxes {
  do: 'emptyBoxes';
  patch: PatchId;
  boxes: BoxId[];
}

export interface EndAudition {
  do: 'endAudition';
  patch: PatchId;
}

export type EngineMode =
  | 'off'
  | 'live'
  | 'model';

export interface Envelope {
  id: number;
  intent: Intent;
  agreed: number[];
}

export interface ExportAudio {
  do: 'exportAudio';
  patch: PatchId;
  kind: Kind;
  path: string;
}

export interface Failed {
  is: 'failed';
  id: number;
  error: string;
}

export interface FindTargets {
  do: 'findTargets';
  patch: PatchId;
  area: Area;
  jack: JackId;
  reroute: boolean;
}

export interface FocusEnabledSlot {
  do: 'focusEnabledSlot';
  slot: Slot;
}

export interface FocusSlot {
  do: 'focusSlot';
  slot: Slot;
}

export interface FolderView {
  path: string;
  exists: boolean;
  separator: string;
  home: string;
  folders: string[];
  files: string[];
  wavFiles: string[];
  bankLists: string[];
}

export interface FoundView {
  id: number;
  name: string;
  performance: boolean;
  dx7: boolean;
  category: string;
  place: string;
  error: string;
}

export interface FreeAllControllers {
  do: 'freeAllControllers';
  patch: PatchId;
}

export interface FreeController {
  do: 'freeController';
  patch: PatchId;
  cc: number;
}

export interface FreeControllersOfModules {
  do: 'freeControllersOfModules';
  patch: PatchId;
  selection: Selection;
}

export interface FreeKnob {
  do: 'freeKnob';
  patch: PatchId;
  knob: number;
  global: boolean;
}

export interface GraphView {
  traces: TraceView[];
  zero: number;
  release?: number;
  operators: OperatorView[];
}

export interface GridPlace {
  area: Area;
  column: number;
  row: number;
}

export type Grouping =
  | 'none'
  | 'folder'
  | 'category';

export interface HandOverFile {
  do: 'handOverFile';
  name: string;
  data?: string;
}

export interface HistoryView {
  entries: KeptView[];
  problems: string[];
}

export interface InsertBlock {
  do: 'insertBlock';
  patch: PatchId;
  place: GridPlace;
  name: string;
}

export type Intent =
  | AssignController
  | AssignControllersToKnobs
  | AssignControllersToModules
  | AssignKnob
  | AssignModuleToPage
  | FreeAllControllers
  | FreeController
  | FreeControllersOfModules
  | FreeKnob
  | LearnController
  | SendControllers
  | ShowPage
  | BackUp
  | ClearStored
  | HandOverFile
  | LoadStored
  | MoveStored
  | NextBankSteps
  | PutStored
  | ReadBank
  | ReadBankList
  | RenameStored
  | RestoreBackup
  | SendBankList
  | SortBank
  | SortStored
  | StoreAt
  | UndoBankStep
  | BreakAt
  | Connect
  | DeleteBranch
  | DeleteUnusedCables
  | Disconnect
  | FindTargets
  | PullOut
  | RecolorCables
  | Reroute
  | CancelTask
  | Quit
  | ReportProblem
  | Browse
  | BrowseBeside
  | MakeFolder
  | NewPatch
  | NewPerformance
  | OpenDropped
  | OpenExample
  | OpenFile
  | OpenFiles
  | OpenStartingPatch
  | Save
  | SaveStartingPatch
  | AddLibraryFolder
  | BrowseLibrary
  | CloseDx7File
  | DeleteBlock
  | ListDroppedDx7
  | ListDx7Voices
  | ListHistory
  | ListLoaded
  | OpenFound
  | OpenSource
  | PutBack
  | RemoveLibraryFolder
  | RenameBlock
  | RescanLibrary
  | SearchLibrary
  | AddModule
  | ColorModules
  | CopyModules
  | CutModules
  | DeleteModules
  | DeleteUnusedModules
  | DuplicateModules
  | InsertBlock
  | ListBlocks
  | LockModules
  | MoveModules
  | PasteModules
  | PasteParams
  | RenameModule
  | ReplaceModule
  | SaveBlock
  | AssignMorph
  | ClearMorphGroup
  | CopyMorphGroup
  | RemoveMorph
  | SetMorphRange
  | StepMorphRange
  | Adjust
  | Audition
  | Breed
  | CopyBox
  | EmptyBoxes
  | EndAudition
  | KeepRow
  | ListBoxes
  | SetMutator
  | StoreBox
  | CompareVariation
  | CopyVariation
  | DropNotesLeftOut
  | MoveSplitter
  | RenamePatch
  | SelectVariation
  | SetCategory
  | SetNotes
  | SetVoiceMode
  | SetVoices
  | ShowCables
  | TypeNotes
  | FocusEnabledSlot
  | FocusSlot
  | MoveRangeEnd
  | RenamePerformance
  | SetTempo
  | ShowGlobalPages
  | SwitchSlot
  | ToggleClock
  | UseKeyRanges
  | AllNotesOff
  | ChooseSoundCards
  | DeleteRecording
  | ExportAudio
  | KeepRecording
  | LetKeysPlay
  | ListSoundCards
  | PreviewDx7Voice
  | PreviewFound
  | PreviewStored
  | RouteMidi
  | SetVolume
  | StartRecording
  | StopPreview
  | StopRecording
  | SwitchEngine
  | UseMidiInput
  | WatchSignals
  | ChangeSetting
  | PlayNote
  | RenameSynth
  | UseSynth
  | CancelDrag
  | ListChanges
  | Redo
  | ResolveConflict
  | Undo
  | PressButton
  | ResetValue
  | RouteVocoder
  | SelectParam
  | SetLabel
  | SetMode
  | SetValue
  | StepDrumPreset
  | StepNoteSpan
  | StepValue
  | TypeValue;

export type JackId = [module: number, side: number, number: number];

export interface JackTypeView {
  name: string;
  color: CableColor;
  uprated: CableColor;
}

export interface KeepRecording {
  do: 'keepRecording';
  file: string;
  path: string;
}

export interface KeepRow {
  do: 'keepRow';
  patch: PatchId;
  row: number;
}

export interface KeptView {
  number: number;
  time: number;
  fate: string;
  name: string;
  where: string;
  kind?: Kind;
  hasSite: boolean;
}

export type Kind =
  | 'patch'
  | 'performance';

export interface KnobView {
  knob: number;
  slot: Slot;
  param: ParamRef;
  title: string;
  owner: string;
  dial?: DialView;
  button?: ButtonView;
}

export interface LearnController {
  do: 'learnController';
  patch: PatchId;
  param: ParamRef;
}

export interface LetKeysPlay {
  do: 'letKeysPlay';
  on: boolean;
}

export interface LevelView {
  peak: number;
  limited: number;
  load: number;
  dropOuts: number;
  recorded: number;
}

export type LibraryFilter =
  | 'matching'
  | 'duplicates'
  | 'damaged';

export interface LibraryView {
  folders: string[];
  count: number;
  absent: string[];
}

export type LightView = [area: Area, module: number, number: number, value: number, clips: boolean];

export interface LightsView {
  slot: Slot;
  lights: LightView[];
}

export interface Limits {
  nameLength: number;
  labelLength: number;
  notesLength: number;
  fileSize: number;
  voices: number;
  lastPosition: number;
  morphGroups: number;
  morphedParams: number;
  knobPages: number;
  knobsPerPage: number;
  patchBanks: number;
  performanceBanks: number;
  placesPerBank: number;
  minTempo: number;
  maxTempo: number;
  variations: number;
  initVariation: number;
  scratchVariation: number;
  adjusterReach: number;
  fullMeter: number;
}

export interface ListBlocks {
  do: 'listBlocks';
}

export interface ListBoxes {
  do: 'listBoxes';
  slot: Slot;
}

export interface ListChanges {
  do: 'listChanges';
  slot: Slot;
}

export interface ListDroppedDx7 {
  do: 'listDroppedDx7';
  name: string;
  data: string;
}

export interface ListDx7Voices {
  do: 'listDx7Voices';
  file: number;
  query: string;
  limit: number;
}

export interface ListHistory {
  do: 'listHistory';
  query: string;
  limit: number;
}

export interface ListLoaded {
  do: 'listLoaded';
}

export interface ListSoundCards {
  do: 'listSoundCards';
}

export interface LoadStored {
  do: 'loadStored';
  slot: Slot;
  place: BankLocation;
}

export interface LoadView {
  cycles: number;
  memory: number;
}

export interface LoadedView {
  slot?: Slot;
  stored?: BankLocation;
  source?: SourceRef;
}

export type Lock =
  | 'osc_freq'
  | 'osc_fine'
  | 'envelope'
  | 'seq_value'
  | 'seq_event'
  | 'delays'
  | 'effects';

export interface LockModules {
  do: 'lockModules';
  patch: PatchId;
  selection: Selection;
  locked: boolean;
}

export interface MakeFolder {
  do: 'makeFolder';
  path: string;
}

export type Message =
  | Asked
  | Done
  | Failed
  | Notice;

export interface MeterType {
  name: string;
  ledCount: number;
}

export interface MidiInputView {
  name: string;
  on: boolean;
  open: boolean;
}

export interface ModuleTypeView {
  id: number;
  name: string;
  longName: string;
  page: string;
  order: number;
  height: number;
  hidden: boolean;
  inputs: JackTypeView[];
  outputs: JackTypeView[];
  params: ParamTypeView[];
  modes: ParamTypeView[];
  leds: string[];
  meters: MeterType[];
}

export interface ModuleView {
  area: Area;
  index: number;
  type: number;
  name: string;
  column: number;
  row: number;
  color: number;
  uprated: boolean;
  locked: boolean;
  params: ValueView[];
  modes: ValueView[];
  graph?: GraphView;
  preset?: StepperView;
  span?: NoteSpanView;
}

export interface MorphRange {
  group: number;
  range: number;
  text?: string;
}

export interface MorphView {
  param: ParamRef;
  title: string;
  group: number;
  range: number;
  text: string;
  lowest: number;
  highest: number;
}

export interface MoveModules {
  do: 'moveModules';
  patch: PatchId;
  selection: Selection;
  columns: number;
  rows: number;
}

export interface MoveRangeEnd {
  do: 'moveRangeEnd';
  slot: Slot;
  end: RangeEnd;
  note: number;
  drag?: string;
}

export interface MoveSplitter {
  do: 'moveSplitter';
  patch: PatchId;
  splitter: number;
}

export interface MoveStored {
  do: 'moveStored';
  places: SeenPlace[];
  to: BankLocation;
  placing: Placing;
  copy: boolean;
}

export interface MutatorSettings {
  probability: number;
  range: number;
  linked: boolean;
  crossing: number;
  locked: Lock[];
  soloed: Lock[];
}

export interface NewPatch {
  do: 'newPatch';
  slot: Slot;
}

export interface NewPerformance {
  do: 'newPerformance';
}

export interface NextBankSteps {
  do: 'nextBankSteps';
}

export interface NoteSpanView {
  low: number;
  high: number;
  zoom: StepperView;
  octave: StepperView;
}

export interface Notice {
  is: 'notice';
  notice: string;
}

export interface OpenDropped {
  do: 'openDropped';
  slot: Slot;
  name: string;
  data: string;
}

export interface OpenExample {
  do: 'openExample';
  slot: Slot;
  name: string;
}

export interface OpenFile {
  do: 'openFile';
  slot: Slot;
  path: string;
}

export interface OpenFiles {
  do: 'openFiles';
  paths: string[];
}

export interface OpenFound {
  do: 'openFound';
  slot: Slot;
  id: number;
  place: string;
}

export interface OpenSource {
  do: 'openSource';
  slot: Slot;
  source: SourceRef;
}

export interface OpenStartingPatch {
  do: 'openStartingPatch';
  slot: Slot;
  number: number;
}

export interface OperatorView {
  column: number;
  row: number;
  carrier: boolean;
  modulates: number[];
  feedsBack?: number;
  feeding: boolean;
}

export interface Option {
  ticket: number;
  label: string;
}

export interface ParamRef {
  area: Area;
  module: number;
  param: number;
}

export interface ParamTypeView {
  name: string;
  kind: string;
  control: Control;
  max: number;
  options: string[];
  widest: string;
  labelled: boolean;
  attenuates: number[];
  morphable: boolean;
  controllable: boolean;
}

export interface Parts {
  'adjuster': Partial<Record<Adjuster, number>>;
  'audition'?: BoxId;
  'banks': BanksView;
  'boxesStamp': number;
  'cables:fx': CableView[];
  'cables:voice': CableView[];
  'catalog': CatalogView;
  'conflict'?: ConflictView;
  'controllers': ControllerView[];
  'dx7Files': Dx7FileView[];
  'globalKnobs': KnobView[];
  'history': UndoView;
  'kept': boolean;
  'knobs': KnobView[];
  'leds'?: LightsView;
  'level'?: LevelView;
  'meters'?: LightsView;
  'mutator': MutatorSettings;
  'patch': PatchView;
  'performance': PerformanceView;
  'recentFiles': string[];
  'scopes'?: ScopeView[];
  'settings': SettingsView;
  'sound': SoundView;
  'synth': SynthView;
  'tasks'?: TaskView[];
  'warnings': WarningView[];
  [key: `module:${string}`]: ModuleView;
}

export interface PasteModules {
  do: 'pasteModules';
  patch: PatchId;
  place: GridPlace;
}

export interface PasteParams {
  do: 'pasteParams';
  patch: PatchId;
  selection: Selection;
}

export interface PatchId {
  slot: Slot;
  generation?: number;
  seen?: number;
}

export interface PatchView {
  name: string;
  voices: number;
  voiceMode: VoiceMode;
  category: number;
  variation: number;
  compared?: number;
  splitter: number;
  hiddenCables: CableColor[];
  notes: string;
  morphs: MorphView[];
}

export interface PerformanceView {
  name: string;
  file?: string;
  unsaved: boolean;
  focus: Slot;
  tempo: number;
  running: boolean;
  keyRanges: boolean;
  globalPages: boolean;
  globalPage: number;
  seen: number;
  slots: SlotView[];
}

export type Placing =
  | 'over'
  | 'swap'
  | 'before'
  | 'after';

export interface PlayNote {
  do: 'playNote';
  note: number;
  on: boolean;
}

export interface PressButton {
  do: 'pressButton';
  patch: PatchId;
  param: ParamRef;
  down: boolean;
}

export interface PreviewDx7Voice {
  do: 'previewDx7Voice';
  row: string;
  source: SourceRef;
}

export interface PreviewFound {
  do: 'previewFound';
  row: string;
  id: number;
  place: string;
}

export interface PreviewStored {
  do: 'previewStored';
  row: string;
  place: BankLocation;
}

export interface PullOut {
  do: 'pullOut';
  patch: PatchId;
  area: Area;
  jack: JackId;
}

export interface PutBack {
  do: 'putBack';
  numbers: number[];
}

export interface PutStored {
  do: 'putStored';
  sources: SourceRef[];
  to: BankLocation;
  placing: Placing;
}

export interface Quit {
  do: 'quit';
}

export type RangeEnd =
  | 'low'
  | 'high';

export interface ReadBank {
  do: 'readBank';
  kind: Kind;
  bank: number;
}

export interface ReadBankList {
  do: 'readBankList';
  path: string;
}

export interface RecolorCables {
  do: 'recolorCables';
  patch: PatchId;
  area: Area;
  jack: JackId;
  color: CableColor;
}

export interface Redo {
  do: 'redo';
  patch: PatchId;
}

export interface RemoveLibraryFolder {
  do: 'removeLibraryFolder';
  path: string;
}

export interface RemoveMorph {
  do: 'removeMorph';
  patch: PatchId;
  param: ParamRef;
  linked: number[];
}

export interface RenameBlock {
  do: 'renameBlock';
  name: string;
  to: string;
}

export interface RenameModule {
  do: 'renameModule';
  patch: PatchId;
  area: Area;
  module: number;
  name: string;
}

export interface RenamePatch {
  do: 'renamePatch';
  patch: PatchId;
  name: string;
}

export interface RenamePerformance {
  do: 'renamePerformance';
  patch: PatchId;
  name: string;
}

export interface RenameStored {
  do: 'renameStored';
  stored: SeenPlace;
  name: string;
}

export interface RenameSynth {
  do: 'renameSynth';
  name: string;
}

export interface ReplaceModule {
  do: 'replaceModule';
  patch: PatchId;
  area: Area;
  module: number;
  type: number;
}

export interface ReportProblem {
  do: 'reportProblem';
}

export interface Reroute {
  do: 'reroute';
  patch: PatchId;
  area: Area;
  jack: JackId;
  to: JackId;
}

export interface RescanLibrary {
  do: 'rescanLibrary';
}

export interface ReservedController {
  cc: number;
  use: string;
}

export interface ResetValue {
  do: 'resetValue';
  patch: PatchId;
  param: ParamRef;
  linked: number[];
}

export interface ResolveConflict {
  do: 'resolveConflict';
  keep: Side;
}

export interface RestoreBackup {
  do: 'restoreBackup';
  folder: string;
}

export interface RouteMidi {
  do: 'routeMidi';
  byChannel: boolean;
}

export interface RouteVocoder {
  do: 'routeVocoder';
  patch: PatchId;
  area: Area;
  module: number;
  button: VocoderButton;
  linked: number[];
}

export interface Save {
  do: 'save';
  patch: PatchId;
  kind: Kind;
  path?: string;
}

export interface SaveBlock {
  do: 'saveBlock';
  patch: PatchId;
  selection: Selection;
  name: string;
}

export interface SaveStartingPatch {
  do: 'saveStartingPatch';
  patch: PatchId;
  number: number;
}

export interface ScopeView {
  id: number;
  source: string;
  reading: string;
  pitch: string;
  span: string;
  range: string;
  lows: number[];
  highs: number[];
  spectrum: number[];
}

export interface SearchLibrary {
  do: 'searchLibrary';
  query: string;
  filter: LibraryFilter;
  limit: number;
}

export interface SeenPlace {
  place: BankLocation;
  name?: string;
}

export interface SelectParam {
  do: 'selectParam';
  patch: PatchId;
  param: ParamRef;
}

export interface SelectVariation {
  do: 'selectVariation';
  patch: PatchId;
  variation: number;
}

export interface Selection {
  area: Area;
  modules: number[];
}

export interface SendBankList {
  do: 'sendBankList';
  path: string;
  kind: Kind;
  bank: number;
}

export interface SendControllers {
  do: 'sendControllers';
  patch: PatchId;
}

export interface SetCategory {
  do: 'setCategory';
  patch: PatchId;
  category: number;
}

export interface SetLabel {
  do: 'setLabel';
  patch: PatchId;
  param: ParamRef;
  option: number;
  text: string;
}

export interface SetMode {
  do: 'setMode';
  patch: PatchId;
  area: Area;
  module: number;
  mode: number;
  value: number;
  drag?: string;
}

export interface SetMorphRange {
  do: 'setMorphRange';
  patch: PatchId;
  param: ParamRef;
  group: number;
  range: number;
  linked: number[];
  drag?: string;
}

export interface SetMutator {
  do: 'setMutator';
  settings: MutatorSettings;
}

export interface SetNotes {
  do: 'setNotes';
  patch: PatchId;
  text: string;
}

export interface SetTempo {
  do: 'setTempo';
  patch: PatchId;
  tempo: number;
}

export interface SetValue {
  do: 'setValue';
  patch: PatchId;
  param: ParamRef;
  value: number;
  linked: number[];
  drag?: string;
}

export interface SetVoiceMode {
  do: 'setVoiceMode';
  patch: PatchId;
  mode: VoiceMode;
}

export interface SetVoices {
  do: 'setVoices';
  patch: PatchId;
  voices: number;
}

export interface SetVolume {
  do: 'setVolume';
  volume: number;
  muted: boolean;
}

export type Setting =
  | 'performance_mode'
  | 'patch_sort'
  | 'performance_sort'
  | 'performance_bank'
  | 'performance_location'
  | 'memory_protect'
  | 'channel_a'
  | 'channel_b'
  | 'channel_c'
  | 'channel_d'
  | 'global_channel'
  | 'sysex_id'
  | 'local_on'
  | 'send_program_change'
  | 'receive_program_change'
  | 'send_controllers'
  | 'receive_controllers'
  | 'send_clock'
  | 'ignore_external_clock'
  | 'tune_cents'
  | 'global_octave_shift_on'
  | 'global_octave_shift'
  | 'tune_semitones'
  | 'pedal_polarity'
  | 'pedal_gain';

export interface SettingView {
  value: number;
  min: number;
  max: number;
}

export interface SettingsView {
  name: string;
  values: Partial<Record<Setting, SettingView>>;
}

export interface ShelfGroupView {
  key: string;
  name: string;
  count: number;
}

export interface ShelfView {
  groups: ShelfGroupView[];
  found: FoundView[];
}

export interface ShowCables {
  do: 'showCables';
  patch: PatchId;
  color: CableColor;
  shown: boolean;
}

export interface ShowGlobalPages {
  do: 'showGlobalPages';
  on: boolean;
}

export interface ShowPage {
  do: 'showPage';
  patch: PatchId;
  page: number;
  global: boolean;
}

export type Side =
  | 'mine'
  | 'synth';

export interface SidesView {
  mine: string;
  theirs: string;
}

export type Slot =
  | 'A'
  | 'B'
  | 'C'
  | 'D';

export type SlotSwitch =
  | 'enabled'
  | 'keyboard'
  | 'hold';

export interface SlotView {
  slot: Slot;
  name: string;
  file?: string;
  unsaved: boolean;
  notesLeftOut: string;
  typedNotes?: string;
  savedAs: Kind;
  generation: number;
  enabled: boolean;
  keyboard: boolean;
  hold: boolean;
  low: number;
  high: number;
  given: number;
  page: number;
  lastController?: number;
  voiceLoad?: LoadView;
  fxLoad?: LoadView;
}

export interface SortBank {
  do: 'sortBank';
  kind: Kind;
  bank: number;
  by: SortBy;
}

export type SortBy =
  | 'name'
  | 'category';

export interface SortStored {
  do: 'sortStored';
  places: SeenPlace[];
  by: SortBy;
}

export interface SoundCards {
  outputs: string[];
  inputs: string[];
}

export interface SoundView {
  mode: EngineMode;
  volume: number;
  lowestVolume: number;
  highestVolume: number;
  muted: boolean;
  keysPlay: boolean;
  invites: boolean;
  choice: CardChoice;
  output: string;
  midiInputs: MidiInputView[];
  midiByChannel: boolean;
  problems: string[];
  shortages: string[];
  previewing: string;
  recording: boolean;
  unsavedTakes: string[];
  silencings: number;
  spans: string[];
  mostPinned: number;
}

export type SourceKind =
  | 'library'
  | 'history'
  | 'bank_list'
  | 'dropped'
  | 'dx7';

export interface SourceRef {
  from: SourceKind;
  number: number;
  path: string;
}

export interface StartRecording {
  do: 'startRecording';
}

export interface StepDrumPreset {
  do: 'stepDrumPreset';
  patch: PatchId;
  area: Area;
  module: number;
  up: boolean;
  lastMatched: number;
  linked: number[];
}

export interface StepMorphRange {
  do: 'stepMorphRange';
  patch: PatchId;
  param: ParamRef;
  group: number;
  by: number;
  linked: number[];
  drag?: string;
}

export interface StepNoteSpan {
  do: 'stepNoteSpan';
  patch: PatchId;
  area: Area;
  module: number;
  zoomBy: number;
  octaveBy: number;
}

export interface StepValue {
  do: 'stepValue';
  patch: PatchId;
  param: ParamRef;
  by: number;
  linked: number[];
  drag?: string;
}

export interface StepperView {
  text: string;
  place?: number;
  last: number;
}

export interface StopPreview {
  do: 'stopPreview';
}

export interface StopRecording {
  do: 'stopRecording';
}

export interface StoreAt {
  do: 'storeAt';
  patch: PatchId;
  place: BankLocation;
}

export interface StoreBox {
  do: 'storeBox';
  patch: PatchId;
  box: BoxId;
}

export interface StoredView {
  place: BankLocation;
  name: string;
  category: string;
}

export interface SwitchEngine {
  do: 'switchEngine';
  on: boolean;
}

export interface SwitchSlot {
  do: 'switchSlot';
  slot: Slot;
  which: SlotSwitch;
  on: boolean;
}

export type SynthRole =
  | 'real'
  | 'virtual'
  | 'stand_in';

export interface SynthView {
  role: SynthRole;
  name: string;
  model: string;
  choices: string[];
  problem: string;
}

export interface Targets {
  free: JackId[];
  fed: JackId[];
}

export interface TaskView {
  id: number;
  what: string;
  done: number;
  total: number;
  cancellable: boolean;
}

export interface ToggleClock {
  do: 'toggleClock';
}

export interface TraceView {
  points: number[];
  faint: boolean;
}

export interface TypeNotes {
  do: 'typeNotes';
  patch: PatchId;
  text: string;
}

export interface TypeRules {
  type: number;
  fxOnly: boolean;
  replacements: number[];
  knobs: number;
}

export interface TypeValue {
  do: 'typeValue';
  patch: PatchId;
  param: ParamRef;
  text: string;
  linked: number[];
}

export interface Undo {
  do: 'undo';
  patch: PatchId;
}

export interface UndoBankStep {
  do: 'undoBankStep';
  redo: boolean;
}

export interface UndoView {
  undo?: string;
  redo?: string;
}

export interface Unsaved {
  slot: Slot;
  kind: Kind;
}

export interface UseKeyRanges {
  do: 'useKeyRanges';
  patch: PatchId;
  on: boolean;
}

export interface UseMidiInput {
  do: 'useMidiInput';
  name: string;
  on: boolean;
}

export interface UseSynth {
  do: 'useSynth';
  name: string;
}

export interface ValueView {
  value: number;
  text: string;
  labels?: string[];
  other?: string;
  morphs?: MorphRange[];
  knob?: number;
  globalKnob?: number;
  cc?: number;
}

export type VocoderButton =
  | 'two_down'
  | 'one_down'
  | 'straight'
  | 'one_up'
  | 'two_up'
  | 'invert'
  | 'random';

export type VoiceMode =
  | 'poly'
  | 'mono'
  | 'legato'
  | 'unknown';

export interface WarningView {
  area: Area;
  module: number;
  text: string;
}

export interface Watch {
  id: number;
  slot: Slot;
  area: Area;
  jack: JackId;
  span?: number;
  spectrum: boolean;
}

export interface WatchSignals {
  do: 'watchSignals';
  watches: Watch[];
}
