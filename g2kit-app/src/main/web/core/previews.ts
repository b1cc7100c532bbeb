/** Where the pointer has put a control. That is drawn at once, and until the server has answered. */
import type { Area, MorphRange, ValueView } from './protocol';
import { redraw } from './store';

export interface Preview {
  value?: number;
  morph?: MorphRange;
}

/** A key is the `sort` and the `address` of a widget's subject, as in "ref voice:2:0". */
const previews = new Map<string, Preview>();

/** After the answer to its last move, a control shows the synth's value again, also if the move was refused. */
export function preview(control: string, wanted: Preview, answered: Promise<unknown>): void {
  previews.set(control, wanted);
  redraw();
  void answered.then(() => {
    if (previews.get(control) !== wanted) return;
    previews.delete(control);
    redraw();
  });
}

/** The text stays the server's, since only that knows how a value reads. */
export function withPreview(control: string, shown: ValueView): ValueView {
  const wanted = previews.get(control);
  if (!wanted) return shown;
  const { value = shown.value, morph } = wanted;
  const others = shown.morphs?.filter(({ group }) => group !== morph?.group);
  const known = shown.morphs?.find(({ group }) => group === morph?.group);
  return { ...shown, value, morphs: morph ? [...(others ?? []), { ...known, ...morph }] : others };
}

/** Changes whenever a preview on a module does, so that its panel is drawn again. */
export function previewsOn(area: Area, module: number): string {
  return JSON.stringify([...previews].filter(([control]) => control.includes(` ${area}:${module}:`)));
}
