/** Selecting, moving and copying modules with a pointer. */
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { AREAS, type CanvasArea, otherArea } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { drawNow, isSelected, moduleAt, modules, title, typeOf, ui, update } from '../core/store';
import { COLUMN, GAP, ROW } from '../panel/geometry';
import { Hint } from '../ui/hint';
import { ask } from '../ui/intents';
import { follow, IS_MAC } from '../ui/pointer';
import { duplicateAt, onSelected, selected } from './actions';
import { drawCables, onShow, overlay, touches } from './cables';
import { areaUnder, bottom, moduleNode, onSheet, scrollToward } from './view';

const extending = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;
const hasCopyKey = (event: MouseEvent): boolean => (IS_MAC ? event.altKey : event.ctrlKey);
const hint = new Hint();

/** Returns what brings the present selection back. */
function selectionAsItIs(): () => void {
  const [area, indexes] = [ui.area, [...ui.selection]];
  return () => {
    update({ area, selection: new Set(indexes.filter((index) => moduleAt(area, index))) });
  };
}

export function band(start: PointerEvent, area: CanvasArea): void {
  const kept = extending(start) && ui.area === area ? [...ui.selection] : [];
  const restore = selectionAsItIs();
  const [x0, y0] = onSheet(area, start);
  update({ area, selection: new Set(kept) });
  follow(start, {
    move: (event) => {
      scrollToward(area, event);
      const [x1, y1] = onSheet(area, event);
      const [left, top, right, low] = [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
      overlay(area, svg`<rect class="band" x=${left} y=${top} width=${right - left} height=${low - top} />`);
      const touched = modules(area).filter(
        (each) =>
          each.column * COLUMN < right &&
          (each.column + 1) * COLUMN > left &&
          each.row * ROW < low &&
          bottom(each) * ROW > top,
      );
      update({ selection: new Set([...kept, ...touched.map((each) => each.index)]) });
    },
    cancel: restore,
    done: () => {
      overlay(area, nothing);
    },
  });
}

/** What letting go would do. The distances are in the units of the sheet, and then in places of the grid. */
interface Landing {
  area: CanvasArea;
  copies: boolean;
  dx: number;
  dy: number;
  columns: number;
  rows: number;
}

function outline(module: ModuleView, { columns, rows, copies }: Landing): SVGTemplateResult {
  const [x, y] = [(module.column + columns) * COLUMN, (module.row + rows) * ROW];
  return svg`<rect class="landing" rx="5" x=${x} y=${y} width=${COLUMN - GAP}
    height=${typeOf(module).height * ROW - GAP} />
    ${copies ? svg`<text class="copy" x=${x + 6} y=${y + 13}>+ ${title(module)}</text>` : nothing}`;
}

/** The selected modules, from the first move of their drag until they have landed. */
class Load {
  private readonly area = ui.area;
  private readonly modules = selected();
  private readonly indexes = new Set(ui.selection);
  private readonly target = onSelected();
  private readonly attached = onShow(this.area).filter((cable) => touches(cable, this.indexes));
  private readonly left = Math.min(...this.modules.map((module) => module.column));
  private readonly top = Math.min(...this.modules.map((module) => module.row));

  constructor(private readonly grip: [number, number]) {}

  landing(event: PointerEvent): Landing {
    const area = areaUnder(event) ?? this.area;
    const [x, y] = onSheet(area, event);
    const [dx, dy] = [x - this.grip[0], y - this.grip[1]];
    const [columns, rows] = [Math.max(Math.round(dx / COLUMN), -this.left), Math.max(Math.round(dy / ROW), -this.top)];
    return { area, copies: area !== this.area || hasCopyKey(event), dx, dy, columns, rows };
  }

  private shift(by: string): void {
    for (const { index } of this.modules) moduleNode(this.area, index)?.style.setProperty('translate', by);
  }

  /** Originals stay where they are, and only modules that are being moved follow the pointer. */
  show(landing: Landing): void {
    const { area, copies, dx, dy } = landing;
    const lifted = copies ? null : this.indexes;
    if (ui.lifted !== lifted) update({ lifted });
    this.shift(copies ? '' : `${dx}px ${dy}px`);
    const cables = drawCables(area, copies ? [] : this.attached, (jack, spot) =>
      this.indexes.has(jack[0]) ? [spot[0] + dx, spot[1] + dy] : spot,
    );
    overlay(area, svg`${this.modules.map((module) => outline(module, landing))}${cables}`);
    overlay(otherArea(area), nothing);
    hint.say(copies ? `Let go to copy ${this.modules.map(title).join(', ')}.` : '');
  }

  async drop({ area, copies, columns, rows }: Landing): Promise<void> {
    if (area === this.area && columns === 0 && rows === 0) return;
    if (copies) await duplicateAt({ area, column: this.left + columns, row: this.top + rows }, this.target);
    else await ask({ do: 'moveModules', ...this.target, columns, rows });
  }

  putDown(): void {
    if (ui.lifted === this.indexes) ui.lifted = null;
    this.shift('');
    for (const area of AREAS) overlay(area, nothing);
    drawNow();
  }
}

export function dragModules(start: PointerEvent, area: CanvasArea, index: number): void {
  const restore = selectionAsItIs();
  const wasSelected = isSelected({ area, index });
  update({
    area,
    selection: new Set([...(wasSelected || (extending(start) && ui.area === area) ? ui.selection : []), index]),
  });
  const grip = onSheet(area, start);
  let load: Load | undefined;
  let landed = Promise.resolve();
  follow(start, {
    move: (event) => {
      // Ctrl-click extends the selection, but Ctrl-drag means to copy just the module that it takes.
      if (!load && !wasSelected && hasCopyKey(start) && !start.shiftKey) update({ selection: new Set([index]) });
      load ??= new Load(grip);
      scrollToward(areaUnder(event) ?? area, event);
      load.show(load.landing(event));
    },
    end: (event) => {
      if (load) landed = load.drop(load.landing(event));
      else if (wasSelected)
        update({ selection: new Set(extending(event) ? [...ui.selection].filter((each) => each !== index) : [index]) });
    },
    cancel: restore,
    done: () => {
      hint.say('');
      // The modules stay where they were dropped until the server answers, or they would jump back for a moment.
      void landed.then(() => load?.putDown());
    },
  });
}
