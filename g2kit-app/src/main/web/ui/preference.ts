import { redraw } from '../core/store';

/** A choice that is remembered. It is kept in a cookie, since other storage belongs to a port, and that varies. */
export class Preference<const T extends string> {
  readonly usual: T;
  private chosen: T;

  /** The first of the values holds until another is chosen. */
  constructor(
    private readonly name: string,
    values: [T, ...T[]],
  ) {
    const cookies = document.cookie.split('; ');
    this.usual = values[0];
    this.chosen = values.find((value) => cookies.includes(`g2kit-${name}=${value}`)) ?? this.usual;
  }

  get value(): T {
    return this.chosen;
  }

  set(value: T): void {
    this.chosen = value;
    document.cookie = `g2kit-${this.name}=${value}; max-age=31536000; samesite=strict`;
    redraw();
  }
}
