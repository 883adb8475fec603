import { animationFrames, filter, fromEvent, merge, Observable, takeUntil, takeWhile } from 'rxjs';

/** In milliseconds. A later jump would surprise the user, so the attempts stop. */
const PATIENCE = 10_000;

const SCROLL_KEY = /^(Arrow|Page|Home$|End$|Tab$| $)/;

/**
 * Repeats an attempt to scroll in each frame, for content that is still on its way. It completes
 * when the attempt succeeds, or when anyone else scrolls or the person tries to.
 *
 * @param attempt is told whether the content's size has changed, and says whether it is done
 */
export function keepTrying(
  scroller: Element,
  attempt: (isResized: boolean) => boolean,
): Observable<unknown> {
  let last = measure(scroller);
  return animationFrames().pipe(
    takeWhile(({ elapsed }) => {
      const now = measure(scroller);
      const isResized = now.size !== last.size;
      // Stop if someone else has scrolled. After a resize, it was the browser that moved the
      // position.
      if (!isResized && now.position !== last.position) return false;
      if (attempt(isResized)) return false;
      last = measure(scroller);
      return elapsed < PATIENCE;
    }),
    takeUntil(gestures(scroller.ownerDocument)),
  );
}

function measure(scroller: Element): { size: string; position: string } {
  const { scrollWidth, scrollHeight, clientHeight, scrollLeft, scrollTop } = scroller;
  return {
    size: `${scrollWidth} ${scrollHeight} ${clientHeight}`,
    position: `${scrollLeft} ${scrollTop}`,
  };
}

/** The user's attempts to scroll. On a page that is still short, they do not change the position. */
export function gestures(document: Document): Observable<Event> {
  const on = <T extends Event>(type: string): Observable<T> =>
    fromEvent<T>(document, type, { capture: true, passive: true });
  return merge(
    // Ignore horizontal events: a trackpad's swipe for Back keeps firing them on the new page.
    on<WheelEvent>('wheel').pipe(
      filter(({ deltaX, deltaY }) => Math.abs(deltaY) >= Math.abs(deltaX)),
    ),
    on<KeyboardEvent>('keydown').pipe(filter(({ key }) => SCROLL_KEY.test(key))),
    on('touchmove'),
    on('pointerdown'),
  );
}
