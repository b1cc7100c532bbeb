import { nothing, svg, type SVGTemplateResult } from 'lit';

const ruler = document.createElement('canvas').getContext('2d');
const widths = new Map<string, number>();
const FONTS = { label: '8px', value: '500 8.5px', heading: '600 8px', title: '600 10.5px' };

/** Widths are kept, so this must not run before the font has loaded. */
function measure(content: string, look: keyof typeof FONTS): number {
  const key = look + content;
  let width = widths.get(key);
  if (width === undefined && ruler) {
    ruler.font = `${FONTS[look]} Inter, system-ui, sans-serif`;
    width = ruler.measureText(content).width;
    widths.set(key, width);
  }
  return width ?? 0;
}

/** A text that is too wide for its place is narrowed. */
export function text(
  content: string,
  look: keyof typeof FONTS,
  x: number,
  y: number,
  room: number,
  start = false,
): SVGTemplateResult {
  const narrowed = measure(content, look) > room;
  return svg`<text class=${start ? `${look} start` : look} x=${start ? x : x + room / 2} y=${y}
    textLength=${narrowed ? room : nothing} lengthAdjust=${narrowed ? 'spacingAndGlyphs' : nothing}>${content}</text>`;
}
