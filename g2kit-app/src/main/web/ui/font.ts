/** Inter, which the panels are laid out for. The build puts its files into the script, in base64 and by weight. */
import weights from '../../../../target/generated-web/inter.json';
import { fromBase64 } from '../core/base64';

/** A browser that refuses the font, as Safari does in Lockdown Mode, draws and measures with the system's. */
export async function loadFont(): Promise<void> {
  await Promise.allSettled(
    Object.entries(weights).map(async ([weight, base64]) => {
      document.fonts.add(await new FontFace('Inter', fromBase64(base64), { weight }).load());
    }),
  );
}

/** For an SVG that is drawn as an image, which cannot reach the page's fonts. */
export const fontRules = (): string[] =>
  Object.entries(weights).map(
    ([weight, base64]) =>
      `@font-face { font-family: Inter; font-weight: ${weight}; src: url(data:font/woff2;base64,${base64}); }`,
  );
