import { TraverserActions, TraverserEvent } from 'ngrx-traverser';
import { Timestamp } from 'rxjs';

const MAX_NAVIGATIONS = 50;

/** One navigation of the page. Its times are those of `performance.now()`. */
export interface LoggedNavigation {
  readonly id: number;
  /** The address that was asked for. */
  readonly asked: string;
  /** After a redirect it differs from `asked`. */
  readonly address: string;
  readonly status: 'pending' | 'done' | 'cancelled' | 'failed';
  readonly trigger?: string;
  /** The view that was chosen, or why the navigation did not end well. */
  readonly note?: string;
  /** Unknown for a navigation that began before the devtools. */
  readonly startedAt?: number;
  readonly contextAt?: number;
  readonly viewAt?: number;
  readonly endedAt?: number;
}

/** Adds an event to the recent navigations, the newest first. */
export function logEvent(
  log: readonly LoggedNavigation[],
  { value: event, timestamp }: Timestamp<TraverserEvent>,
): readonly LoggedNavigation[] {
  const { id, address } = event.payload;
  const changes = { address, ...changesOf(event, timestamp) };
  if (log.some((each) => each.id === id))
    return log.map((each) => (each.id === id ? { ...each, ...changes } : each));
  const added: LoggedNavigation = { id, asked: address, status: 'pending', ...changes };
  return [added, ...log].slice(0, MAX_NAVIGATIONS);
}

function changesOf(event: TraverserEvent, time: number): Partial<LoggedNavigation> {
  switch (event.type) {
    case TraverserActions.Types.NavigationStart:
      return { startedAt: time, trigger: event.payload.trigger };
    case TraverserActions.Types.ContextFound:
      return { contextAt: time };
    case TraverserActions.Types.ViewChosen:
      return { viewAt: time, note: `${event.payload.view} for ${event.payload.marker}` };
    case TraverserActions.Types.NavigationEnd:
      return { endedAt: time, status: 'done' };
    case TraverserActions.Types.NavigationCancel:
      return { endedAt: time, status: 'cancelled', note: event.payload.reason };
    case TraverserActions.Types.NavigationError: {
      const { kind, message } = event.payload.error;
      return { endedAt: time, status: 'failed', note: `${kind}: ${message}` };
    }
  }
}
