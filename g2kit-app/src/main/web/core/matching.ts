/** Narrows a list to what the user has typed. */

const fold = (text: string): string => text.toLowerCase().replace(/[\s-]/g, '');

/** Those that have every typed word, with the ones that start with it first. */
export function matching<T extends { label: string; detail?: string }>(all: T[], typed: string): T[] {
  const words = typed.split(/\s+/).map(fold);
  const rank = ({ label }: T): number =>
    fold(label) === fold(typed)
      ? 0
      : fold(label).startsWith(fold(typed))
        ? 1
        : fold(label).includes(fold(typed))
          ? 2
          : 3;
  return all
    .filter((each) => words.every((word) => fold(`${each.label} ${each.detail ?? ''}`).includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
