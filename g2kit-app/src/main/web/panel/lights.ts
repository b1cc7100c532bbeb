/** LEDs and meters change many times a second, so they are set directly rather than drawn again. */
import type { Lights } from '../model';
import { isReady, slot } from '../store';

const FULL_LEVEL = 11;
const CLIPS = 16;
const latest: Record<string, Lights | undefined> = {};
let planned = false;

function paint(): void {
  planned = false;
  for (const [stream, frame] of Object.entries(latest)) {
    if (frame?.slot !== slot().slot) continue;
    for (const [area, module, number, value] of frame.lights) {
      document.getElementById(`${area}-${module}`)?.querySelectorAll<SVGElement>(`[data-light="${stream}${number}"]`).forEach((light) => {
        if (light.dataset.bit === undefined) {
          light.style.setProperty('--level', String(Math.min(1, (value % CLIPS) / FULL_LEVEL)));
          light.toggleAttribute('data-lit', value >= CLIPS);
        } else {
          light.toggleAttribute('data-lit', ((value >> Number(light.dataset.bit)) & 1) === 1);
        }
      });
    }
  }
}

export function showLights(leds: unknown, meters: unknown): void {
  if (!leds && !meters) return;
  Object.assign(latest, leds ? { leds } : {}, meters ? { meters } : {});
  if (!planned && isReady()) {
    planned = true;
    requestAnimationFrame(paint);
  }
}
