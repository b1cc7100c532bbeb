/** What a control on the page stands for, and changing it. */
import type { AnyArea, Ref } from '../model';
import { withText } from '../overlay/dialogs';
import { type Node, within } from '../pointer';
import { act, here, type Intent } from '../socket';
import { clamp, moduleAt, slot, typeOf, ui } from '../store';

export const ADJUSTER_CENTRE = 64;

export class Target {
  readonly ref: Ref;
  /** Says which slot, and which patch in it, at the time of the first touch. */
  readonly address: Intent;
  /** Whether it is a param of the patch on show, and not a mode, an Adjuster knob or a global knob into another slot. */
  readonly isOwnParam: boolean;

  private constructor(readonly node: Node) {
    const [area, module, param, own = slot().slot] = (node.dataset.ref ?? node.dataset.mode ?? '').split(':');
    this.ref = { area: area as AnyArea, module: Number(module), param: Number(param) };
    this.address = { ...(own === slot().slot ? { ...here(), variations: [...ui.linked] } : { slot: own }), ...this.ref };
    this.isOwnParam = node.dataset.ref !== undefined && own === slot().slot;
  }

  static at(where: EventTarget | null): Target | undefined {
    const node = within(where, '[data-control]');
    return node ? new Target(node) : undefined;
  }

  get control(): string { return this.node.dataset.control ?? ''; }
  get value(): number { return Number(this.node.dataset.value); }
  get max(): number { return Number(this.node.dataset.max); }
  get turns(): boolean { return !/toggle|momentary|radio/.test(this.control); }

  get options(): string[] {
    const module = moduleAt(this.ref.area, this.ref.module);
    return (module && typeOf(module)[this.node.dataset.mode ? 'modes' : 'params'][this.ref.param]?.options) ?? [];
  }

  /** In the selected group. */
  get morphRange(): number {
    return moduleAt(this.ref.area, this.ref.module)?.params[this.ref.param]?.morphs?.find((morph) => morph.group === ui.morphGroup)?.range ?? 0;
  }

  set(wanted: number, drag = ''): void {
    const value = clamp(wanted, 0, this.max);
    const { adjust, mode } = this.node.dataset;
    if (adjust) act('adjust', { knob: adjust, value: value - ADJUSTER_CENTRE, drag });
    else if (mode) act('mode', { ...this.address, mode: this.ref.param, value, drag });
    else act('set', { ...this.address, value, drag });
  }

  step(by: number, drag = ''): void {
    if (this.node.dataset.ref) act('set', { ...this.address, by, drag });
    else this.set(this.value + by, drag);
  }

  reset(): void {
    if (this.node.dataset.ref) act('set', { ...this.address, reset: true });
    else this.set(this.node.dataset.adjust ? ADJUSTER_CENTRE : 0);
  }

  press(down: boolean): void {
    act('press', { ...this.address, down });
  }

  type(): void {
    if (this.node.dataset.ref) withText(this.node.getAttribute('aria-label') ?? 'Value', this.node.getAttribute('aria-valuetext') ?? '', 30, (text) => { act('set', { ...this.address, text }); });
    else this.reset();
  }
}
