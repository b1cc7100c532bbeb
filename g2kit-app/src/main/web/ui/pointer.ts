/** Following one pointer from press to release. */

interface Drag {
  /** Called once the pointer has left its place. */
  move?: (event: PointerEvent, dx: number, dy: number) => void;
  end?: (event: PointerEvent, moved: boolean) => void;
  /** Called in place of `end` after Escape, a pinch or a long press. It has to put things back as they were. */
  cancel?: () => void;
  /** Always called last, also when the drag is cancelled. */
  done?: () => void;
}

export const IS_MAC = navigator.userAgent.includes('Mac');

/** How each drag is cancelled, and the press that began it. */
const drags = new Map<() => void, PointerEvent>();

export const isDragging = (): boolean => drags.size > 0;

export function cancelDrags(which: (start: PointerEvent) => boolean = () => true): void {
  [...drags].forEach(([cancel, start]) => {
    if (which(start)) cancel();
  });
}

/** The release that ends a drag also fires a click, or a double-click, on whatever holds both of its ends. */
function ignoreClicks(): void {
  const stop = new AbortController();
  const swallow = (click: Event): void => {
    click.stopPropagation();
  };
  for (const type of ['click', 'dblclick']) addEventListener(type, swallow, { capture: true, signal: stop.signal });
  addEventListener(
    'pointerdown',
    () => {
      stop.abort();
    },
    { capture: true, signal: stop.signal },
  );
  setTimeout(() => {
    stop.abort();
  });
}

export function follow(start: PointerEvent, drag: Drag): void {
  const stop = new AbortController();
  const slack = start.pointerType === 'touch' ? 6 : 2;
  let moved = false;
  const finish = (): void => {
    if (drags.delete(cancel)) drag.done?.();
  };
  const cancel = (): void => {
    if (drags.has(cancel)) drag.cancel?.();
    finish();
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', action: (event: PointerEvent) => void): void => {
    addEventListener(
      type,
      (event) => {
        if (event.pointerId === start.pointerId) action(event);
      },
      { signal: stop.signal },
    );
  };
  drags.set(cancel, start);
  on('pointermove', (event) => {
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    moved ||= Math.hypot(dx, dy) > slack;
    if (moved && drags.has(cancel)) drag.move?.(event, dx, dy);
  });
  on('pointerup', (event) => {
    const isCancelled = !drags.has(cancel);
    stop.abort();
    if (isCancelled || moved) ignoreClicks();
    if (!isCancelled) drag.end?.(event, moved);
    finish();
  });
  on('pointercancel', () => {
    stop.abort();
    cancel();
  });
  // Wherever the focus is, Escape is for the drag alone.
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !drags.has(cancel)) return;
      event.preventDefault();
      event.stopPropagation();
      cancel();
    },
    { capture: true, signal: stop.signal },
  );
}

export type Node = HTMLElement | SVGElement;

export const within = (target: EventTarget | null, selector: string): Node | null =>
  target instanceof Element ? target.closest<Node>(selector) : null;

export const under = (event: MouseEvent, selector: string): Node | null =>
  within(document.elementFromPoint(event.clientX, event.clientY), selector);

/** Drags a small label along with the pointer, and calls `drop` where it is let go. */
export function carry(start: PointerEvent, label: string, drop: (event: PointerEvent) => void): void {
  const chip = Object.assign(document.createElement('div'), { className: 'chip', textContent: label });
  follow(start, {
    move: (event) => {
      document.body.append(chip);
      chip.style.translate = `${event.clientX + 10}px ${event.clientY + 6}px`;
    },
    end: (event, moved) => {
      if (moved) drop(event);
    },
    done: () => {
      chip.remove();
    },
  });
}

/** Tablets have no right button, and not all of them turn a long press into one. */
export function installTouch(): void {
  addEventListener(
    'touchstart',
    (event) => {
      if (within(event.target, '[data-control], [data-jack], .grip, .title')) event.preventDefault();
    },
    { passive: false },
  );
  addEventListener(
    'pointerdown',
    (start) => {
      if (
        start.pointerType !== 'touch' ||
        !within(start.target, '.sheet, [data-menu], [data-ref]') ||
        within(start.target, '[data-control=momentary]')
      )
        return;
      const timer = setTimeout(() => {
        cancelDrags((each) => each.pointerId === start.pointerId);
        start.target?.dispatchEvent(
          new PointerEvent('contextmenu', {
            pointerType: 'touch',
            bubbles: true,
            cancelable: true,
            clientX: start.clientX,
            clientY: start.clientY,
          }),
        );
      }, 600);
      follow(start, {
        move: () => {
          clearTimeout(timer);
        },
        done: () => {
          clearTimeout(timer);
        },
      });
    },
    true,
  );
}
