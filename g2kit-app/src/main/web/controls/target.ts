/** What a control on the page stands for, and changing it. */
import { preview } from '../core/previews';
import type { Adjuster, Area, MorphRange, ParamRef, ParamTypeView, PatchId, Slot } from '../core/protocol';
import { here, limits, linked, moduleAt, parts, slot, typeOf, ui } from '../core/store';
import { clamp } from '../core/util';
import { withText } from '../ui/dialogs';
import { act, ask, dragKey } from '../ui/intents';
import { type Node, within } from '../ui/pointer';

/** A param of a certain patch. */
export interface ParamAddress {
  patch: PatchId;
  param: ParamRef;
}

/** Events that lie closer together than this belong to one gesture. */
export const PAUSE_MILLIS = 400;

let burst = { node: null as unknown, key: '', at: 0 };

export class Target {
  /** Names the patch as it was at the first touch. */
  readonly address: ParamAddress;
  readonly linked: number[];
  /**
   * Whether it is a param of the patch on show, and not a mode, an Adjuster knob or a global knob into another slot.
   */
  readonly isOwnParam: boolean;
  private readonly variation = parts.patch.variation;

  private constructor(readonly node: Node) {
    const [area, module, param, own = slot().slot] = (node.dataset.ref ?? node.dataset.mode ?? '').split(':');
    const isOnShow = own === slot().slot;
    this.address = {
      patch: isOnShow ? here() : { slot: own as Slot },
      param: { area: area as Area, module: Number(module), param: Number(param) },
    };
    this.linked = isOnShow ? linked() : [];
    this.isOwnParam = node.dataset.ref !== undefined && isOnShow;
  }

  static at(where: EventTarget | null): Target | undefined {
    const node = within(where, '[data-control]');
    return node ? new Target(node) : undefined;
  }

  get ref(): ParamRef {
    return this.address.param;
  }
  get control(): string {
    return this.node.dataset.control ?? '';
  }
  get value(): number {
    return Number(this.node.dataset.value);
  }
  get max(): number {
    return Number(this.node.dataset.max);
  }
  get turns(): boolean {
    return !/toggle|momentary|radio/.test(this.control);
  }

  get name(): string {
    return this.node.getAttribute('aria-label') ?? '';
  }
  get text(): string {
    return this.node.getAttribute('aria-valuetext') ?? '';
  }

  /** The values at its two ends. A zoomed slider spans only some of its param's. */
  get span(): [number, number] {
    const { low = 0, high = this.max } = this.node.dataset;
    return [Number(low), Number(high)];
  }

  /** Where a knob's dial or a slider's track is on the screen. Other controls have neither. */
  get scale(): DOMRect | undefined {
    return this.node.querySelector(this.control === 'slider' ? '.well' : '.cap')?.getBoundingClientRect();
  }

  get paramType(): ParamTypeView | undefined {
    const module = moduleAt(this.ref.area, this.ref.module);
    return module && typeOf(module)[this.node.dataset.mode ? 'modes' : 'params'][this.ref.param];
  }

  get options(): string[] {
    return this.paramType?.options ?? [];
  }

  get isOnSequencer(): boolean {
    const module = moduleAt(this.ref.area, this.ref.module);
    return module !== undefined && typeOf(module).page === 'Seq';
  }

  get takesMorph(): boolean {
    return this.isOwnParam && this.paramType?.morphable === true;
  }

  /** In the selected group. */
  get morph(): MorphRange | undefined {
    const morphs = moduleAt(this.ref.area, this.ref.module)?.params[this.ref.param]?.morphs;
    return morphs?.find((morph) => morph.group === ui.morphGroup);
  }

  /** Steps of one control that follow each other closely get the same key, and so are one step of undo. */
  burstKey(): string {
    const continues = burst.node === this.node && performance.now() - burst.at < PAUSE_MILLIS;
    burst = { node: this.node, key: continues ? burst.key : dragKey(), at: performance.now() };
    return burst.key;
  }

  private get previewKey(): string {
    const { ref, mode, adjust = '' } = this.node.dataset;
    return ref ? `ref ${ref}` : mode ? `mode ${mode}` : `adjust ${adjust}`;
  }

  private send(wanted: number, drag?: string): Promise<unknown> {
    const value = clamp(wanted, 0, this.max);
    const { adjust, mode } = this.node.dataset;
    const { patch, param } = this.address;
    if (adjust)
      return ask({ do: 'adjust', patch, knob: adjust as Adjuster, amount: value - limits().adjusterReach, drag });
    if (mode)
      return ask({ do: 'setMode', patch, area: param.area, module: param.module, mode: param.param, value, drag });
    return ask({ do: 'setValue', patch, param, value, linked: this.linked, drag });
  }

  set(value: number): void {
    void this.send(value);
  }

  /** A drag began from this variation's value, and would make that of another jump. */
  private get isLeftBehind(): boolean {
    return this.address.patch.slot === slot().slot && this.variation !== parts.patch.variation;
  }

  /** Follows the pointer, without waiting for the synth. */
  dragTo(value: number, drag: string): void {
    if (this.isLeftBehind) return;
    preview(this.previewKey, { value }, this.send(value, drag));
  }

  dragMorphTo(range: number, drag: string): void {
    if (this.isLeftBehind) return;
    const morph = { group: ui.morphGroup, range };
    preview(
      this.previewKey,
      { morph },
      ask({ do: 'setMorphRange', ...this.address, ...morph, linked: this.linked, drag }),
    );
  }

  /** Takes back all that was sent with this key, also to other controls of the patch. */
  cancel(drag: string): void {
    act({ do: 'cancelDrag', patch: this.address.patch, drag });
  }

  /** The server adds the step to its own value, since the one on show may be behind. */
  step(by: number, drag?: string): Promise<unknown> {
    return this.node.dataset.ref
      ? ask({ do: 'stepValue', ...this.address, by, linked: this.linked, drag })
      : this.send(this.value + by, drag);
  }

  /** A step of the wheel, which is drawn at once as a drag is. */
  roll(by: number, drag: string): void {
    preview(this.previewKey, { value: clamp(this.value + by, 0, this.max) }, this.step(by, drag));
  }

  reset(): void {
    if (this.node.dataset.ref) act({ do: 'resetValue', ...this.address, linked: this.linked });
    else this.set(this.node.dataset.adjust ? limits().adjusterReach : 0);
  }

  press(down: boolean): void {
    act({ do: 'pressButton', ...this.address, down });
  }

  type(): void {
    if (!this.node.dataset.ref) {
      this.reset();
      return;
    }
    withText(this.name, this.text, 30, (text) => {
      act({ do: 'typeValue', ...this.address, text, linked: this.linked });
    });
  }
}
