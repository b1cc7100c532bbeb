/** The patch as a PNG. */
import { html, render, svg, type SVGTemplateResult } from 'lit';
import { AREAS } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { cables, modules, parts, typeOf } from '../core/store';
import { need } from '../core/util';
import { COLUMN, ROW } from '../panel/geometry';
import { panel, tint } from '../panel/panel';
import { toast } from '../ui/dialogs';
import { fontRules } from '../ui/font';
import { theme } from '../ui/theme';
import { drawCables, drawStubs, isShown } from './cables';
import { extent } from './view';

const BORDER = 16;
const CAPTION = 28;
const BELOW = 40;
/** What every browser's canvas can hold. */
const MAX_PIXELS = 16e6;
const MAX_SIDE = 16e3;

function placed(module: ModuleView): SVGTemplateResult {
  return svg`<g transform="translate(${module.column * COLUMN} ${module.row * ROW})"
    style="--tint:${tint(module.color)}">${panel(module, typeOf(module))}</g>`;
}

function drawing(): SVGSVGElement {
  let height = BORDER;
  const areas = AREAS.filter((area) => modules(area).length > 0).map((area) => {
    const top = height + CAPTION;
    height = top + extent(area)[1] + BELOW;
    const caption = `${parts.patch.name} · ${area === 'voice' ? 'Voice' : 'FX'}`;
    return svg`<g transform="translate(${BORDER} ${top})"><text class="caption" y="-12">${caption}</text>
      ${modules(area).map(placed)} ${drawCables(
        area,
        cables(area).filter((cable) => isShown(cable.color)),
      )}${drawStubs(
        area,
        cables(area).filter((cable) => !isShown(cable.color)),
      )}</g>`;
  });
  const holder = document.createElement('div');
  render(
    html`<svg
      data-theme=${theme()}
      width=${Math.max(...AREAS.map((area) => extent(area)[0])) + 2 * BORDER}
      height=${height}
    >
      <rect class="paper" width="100%" height="100%" />
      ${areas}
    </svg>`,
    holder,
  );
  const root = need(holder.querySelector('svg'));
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
  root.prepend(
    Object.assign(document.createElementNS(root.namespaceURI, 'style'), {
      textContent: [...fontRules(), ...rules].join('\n'),
    }),
  );
  return root;
}

export async function exportPicture(): Promise<void> {
  // Names may hold control characters, which XML cannot.
  const text = new XMLSerializer().serializeToString(drawing()).replace(/[^\n -\uffff]/g, ' ');
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' })) });
  await image.decode();
  const scale = Math.min(
    2,
    Math.sqrt(MAX_PIXELS / (image.width * image.height)),
    MAX_SIDE / Math.max(image.width, image.height),
  );
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((png) => {
    if (png)
      Object.assign(document.createElement('a'), {
        href: URL.createObjectURL(png),
        download: `${parts.patch.name || 'Patch'}.png`,
      }).click();
    else toast('The browser could not make the picture.', true);
  });
}
