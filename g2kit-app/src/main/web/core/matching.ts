/** Narrows a list to what the user has typed. */

export interface Searchable {
  label: string;
  detail?: string;
  /** Further words that find it, each with its place among all that the word finds, from 0. */
  terms?: ReadonlyMap<string, number>;
}

export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\s\p{M}-]/gu, '');

/** A step between two kinds of match, which no place within a term reaches. */
const STEP = 100;

/** How well a name or a term matches. Lower is better. */
function closeness({ label, terms }: Searchable, word: string): number | undefined {
  const name = fold(label);
  const exact = terms?.get(word);
  if (name === word) return 0;
  if (exact !== undefined) return STEP + exact;
  const begun = [...(terms ?? [])].filter(([term]) => term.startsWith(word)).map(([, place]) => place);
  if (name.startsWith(word)) return 2 * STEP + Math.min(STEP - 1, ...begun);
  if (begun.length > 0) return 3 * STEP + Math.min(...begun);
  return name.includes(word) ? 4 * STEP : undefined;
}

function rank(each: Searchable, words: string[]): number | undefined {
  const whole = closeness(each, words.join(''));
  if (whole !== undefined) return whole;
  const text = fold(`${each.label} ${each.detail ?? ''}`);
  const ranks = words.map((word) => closeness(each, word) ?? (text.includes(word) ? 5 * STEP : undefined));
  if (ranks.includes(undefined)) return undefined;
  // A list without terms has an order of its own, which stays.
  return 5 * STEP + (each.terms ? ranks.reduce<number>((sum, one) => sum + (one ?? 0), 0) : 0);
}

/** Those that have every typed word. The exact name is first, then what the word means, then names that have it. */
export function matching<T extends Searchable>(all: T[], typed: string): T[] {
  const words = typed.split(/\s+/).map(fold).filter(Boolean);
  if (words.length === 0) return [...all];
  return all
    .flatMap((each) => {
      const place = rank(each, words);
      return place === undefined ? [] : [{ each, place }];
    })
    .sort((a, b) => a.place - b.place)
    .map(({ each }) => each);
}
