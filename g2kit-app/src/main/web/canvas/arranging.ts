/** Selecting and moving modules with a pointer. */
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { drawNow, isSelected, modules, typeOf, ui, update } from '../core/store';
import { COLUMN, GAP, ROW } from '../panel/geometry';
import { ask } from '../ui/intents';
import { follow } from '../ui/pointer';
import { onSelected, selected } from './actions';
import { drawCables, onShow, overlay, touches } from './cables';
import { bottom, moduleNode, onSheet, scrollToward } from './view';

const extending = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

export function band(start: PointerEvent, area: CanvasArea): void {
  const kept = extending(start) && ui.area === area ? [...ui.selection] : [];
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
    done: () => {
      overlay(area, nothing);
    },
  });
}

/** Where a module would land. */
function outline(module: ModuleView, columns: number, rows: number): SVGTemplateResult {
  return svg`<rect class="landing" rx="5" x=${(module.column + columns) * COLUMN} y=${(module.row + rows) * ROW}
    width=${COLUMN - GAP} height=${typeOf(module).height * ROW - GAP} />`;
}

export function dragModules(start: PointerEvent, area: CanvasArea, index: number): void {
  const wasSelected = isSelected({ area, index });
  update({
    area,
    selection: new Set([...(wasSelected || (extending(start) && ui.area === area) ? ui.selection : []), index]),
  });
  const moving = selected();
  const indexes = new Set(ui.selection);
  const target = onSelected();
  const nodes = moving.flatMap((module) => moduleNode(area, module.index) ?? []);
  const attached = onShow(area).filter((cable) => touches(cable, indexes));
  const [x0, y0] = onSheet(area, start);
  let [columns, rows] = [0, 0];
  let landing: Promise<unknown> = Promise.resolve();
  follow(start, {
    move: (event) => {
      if (!ui.lifted) update({ lifted: indexes });
      scrollToward(area, event);
      const [x, y] = onSheet(area, event);
      const [dx, dy] = [x - x0, y - y0];
      columns = Math.max(Math.round(dx / COLUMN), ...moving.map((module) => -module.column));
      rows = Math.max(Math.round(dy / ROW), ...moving.map((module) => -module.row));
      nodes.forEach((node) => {
        node.style.translate = `${dx}px ${dy}px`;
      });
      overlay(
        area,
        svg`${moving.map((module) => outline(module, columns, rows))}
        ${drawCables(area, attached, (jack, spot) => (indexes.has(jack[0]) ? [spot[0] + dx, spot[1] + dy] : spot))}`,
      );
    },
    end: (event, moved) => {
      if (columns !== 0 || rows !== 0) landing = ask({ do: 'moveModules', ...target, columns, rows });
      else if (!moved && wasSelected)
        update({ selection: new Set(extending(event) ? [...indexes].filter((each) => each !== index) : [index]) });
    },
    done: () => {
      // The modules stay where they were dropped until the server answers, or they would jump back for a moment.
      void landing.then(() => {
        if (!ui.lifted) return;
        ui.lifted = null;
        nodes.forEach((node) => {
          node.style.translate = '';
        });
        overlay(area, nothing);
        drawNow();
      });
    },
  });
}
