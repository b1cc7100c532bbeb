/** How wide texts are, without a browser. Jacks are thus at the same places with whatever font is drawn. */

/** Hundredths of the size in Inter Medium, rounded up. */
const ADVANCES: [number, string][] = [
  [30, ' ijlI'],
  [33, "!',.:;"],
  [39, '()/tfr'],
  [42, '1'],
  [48, '-'],
  [57, '*sLakxz'],
  [60, 'FJcevy'],
  [63, 'Ebdghnopqu'],
  [66, '023456789#&BPRSTZ'],
  [72, '+−KAVXY'],
  [78, 'CDGHUNOQ'],
  [93, 'wmM'],
];
const WIDEST = 102;

const advance = (letter: string): number => ADVANCES.find(([, letters]) => letters.includes(letter))?.[0] ?? WIDEST;
const width = (text: string, size: number): number =>
  Math.ceil((text.split('').reduce((sum, letter) => sum + advance(letter), 0) * size) / 100);

export const labelWidth = (text: string): number => width(text, 7.8);
export const valueWidth = (text: string): number => width(text, 8.5);
