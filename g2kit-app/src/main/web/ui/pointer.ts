/** Following one pointer from press to release. */

interface Drag {
  /** Called once the pointer has left its place. */
  move?: (event: PointerEvent, dx: number, dy: number) => void;
  end?: (event: PointerEvent, moved: boolean) => void;
  /** Always called last, also when the drag is cancelled. */
  done?: () => void;
}

const cancels = new Set<() => void>();

export const isDragging = (): boolean => cancels.size > 0;

export function cancelDrags(): void {
  [...cancels].forEach((cancel) => {
    cancel();
  });
}

export function follow(start: PointerEvent, drag: Drag): void {
  const stop = new AbortController();
  const slack = start.pointerType === 'touch' ? 6 : 2;
  let moved = false;
  const finish = (): void => {
    stop.abort();
    cancels.delete(finish);
    drag.done?.();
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
  cancels.add(finish);
  on('pointermove', (event) => {
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    moved ||= Math.hypot(dx, dy) > slack;
    if (moved) drag.move?.(event, dx, dy);
  });
  on('pointerup', (event) => {
    drag.end?.(event, moved);
    finish();
  });
  on('pointercancel', finish);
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
      if (!moved) return;
      // A drag that ends where it began also fires a click, which must be ignored.
      const swallow = (click: Event): void => {
        click.stopPropagation();
      };
      addEventListener('click', swallow, true);
      setTimeout(() => {
        removeEventListener('click', swallow, true);
      });
      drop(event);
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
        cancelDrags();
        start.target?.dispatchEvent(
          new MouseEvent('contextmenu', {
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
