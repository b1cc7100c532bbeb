import type { Area } from './protocol';

/** The areas that are drawn as modules with cables. */
export type CanvasArea = Exclude<Area, 'settings'>;
export const AREAS: CanvasArea[] = ['voice', 'fx'];
export const otherArea = (area: CanvasArea): CanvasArea => (area === 'voice' ? 'fx' : 'voice');
