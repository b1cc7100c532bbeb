export function need<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error('Something that has to be there is missing.');
  return value;
}

export const range = (count: number, first = 0): number[] => Array.from({ length: count }, (_, i) => first + i);
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
export const fileName = (path: string): string => path.replace(/.*[/\\]/, '');
