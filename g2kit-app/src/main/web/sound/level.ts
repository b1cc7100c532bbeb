/** The meter, the limiter's lamp and the engine's load change many times a second, so they are set directly. */
import type { LevelView } from '../core/protocol';
import { clamp } from '../core/util';

const METER_FLOOR = -60;

let latest: LevelView | undefined;

function write(id: string, text: string): void {
  const node = document.getElementById(id);
  if (node && node.textContent !== text) node.textContent = text;
}

/** Without a level, it shows the last one again, for elements that have just been drawn. */
export function showLevel(level = latest): void {
  latest = level;
  if (!level) return;
  const meter = document.getElementById('meter');
  if (meter) meter.style.scale = `${clamp(1 - level.peak / METER_FLOOR, 0, 1)} 1`;
  document.getElementById('limiter')?.toggleAttribute('data-lit', level.limited > 0);
  write('engine-load', `${level.load}%`);
  write('drop-outs', String(level.dropOuts));
  write('recorded', `${Math.floor(level.recorded / 60)}:${String(level.recorded % 60).padStart(2, '0')}`);
}
