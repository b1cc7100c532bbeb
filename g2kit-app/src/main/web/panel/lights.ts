/** LEDs and meters change many times a second, so they are set directly rather than drawn again. */
import type { LightsView, Parts } from '../core/protocol';
import { isReady, limits, slot } from '../core/store';

const latest: Record<string, LightsView | undefined> = {};
let planned = false;

function paint(): void {
  planned = false;
  for (const [stream, frame] of Object.entries(latest)) {
    if (frame?.slot !== slot().slot) continue;
    for (const [area, module, number, value, clips] of frame.lights) {
      document
        .getElementById(`${area}-${module}`)
        ?.querySelectorAll<SVGElement>(`[data-light="${stream}${number}"]`)
        .forEach((light) => {
          if (light.dataset.bit === undefined) {
            light.style.setProperty('--level', String(Math.min(1, value / limits().fullMeter)));
            light.toggleAttribute('data-lit', clips);
          } else {
            light.toggleAttribute('data-lit', ((value >> Number(light.dataset.bit)) & 1) === 1);
          }
        });
    }
  }
}

export function showLights({ leds, meters }: Pick<Parts, 'leds' | 'meters'>): void {
  Object.assign(latest, leds ? { leds } : {}, meters ? { meters } : {});
  if (!planned && isReady()) {
    planned = true;
    requestAnimationFrame(paint);
  }
}
