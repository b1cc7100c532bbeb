/** What a control on the page stands for, and changing it. */
import { preview } from '../core/previews';
import type { Adjuster, Area, ParamRef, PatchId, Slot } from '../core/protocol';
import { here, limits, linked, moduleAt, slot, typeOf, ui } from '../core/store';
import { clamp } from '../core/util';
import { withText } from '../ui/dialogs';
import { act, ask } from '../ui/intents';
import { type Node, within } from '../ui/pointer';

/** A param of a certain patch. */
export interface ParamAddress {
  patch: PatchId;
  param: ParamRef;
}

export class Target {
  /** Names the patch as it was at the first touch. */
  readonly address: ParamAddress;
  readonly linked: number[];
  /**
   * Whether it is a param of the patch on show, and not a mode, an Adjuster knob or a global knob into another slot.
   */
  readonly isOwnParam: boolean;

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

  get options(): string[] {
    const module = moduleAt(this.ref.area, this.ref.module);
    return (module && typeOf(module)[this.node.dataset.mode ? 'modes' : 'params'][this.ref.param]?.options) ?? [];
  }

  /** In the selected group. */
  get morphRange(): number {
    const morphs = moduleAt(this.ref.area, this.ref.module)?.params[this.ref.param]?.morphs;
    return morphs?.find((morph) => morph.group === ui.morphGroup)?.range ?? 0;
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

  /** Follows the pointer, without waiting for the synth. */
  dragTo(value: number, drag: string): void {
    preview(this.previewKey, { value }, this.send(value, drag));
  }

  dragMorphTo(range: number, drag: string): void {
    const morph = { group: ui.morphGroup, range };
    preview(
      this.previewKey,
      { morph },
      ask({ do: 'setMorphRange', ...this.address, ...morph, linked: this.linked, drag }),
    );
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
    withText(
      this.node.getAttribute('aria-label') ?? 'Value',
      this.node.getAttribute('aria-valuetext') ?? '',
      30,
      (text) => {
        act({ do: 'typeValue', ...this.address, text, linked: this.linked });
      },
    );
  }
}
