import { Injectable, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { DEFAULT_VIEW } from '../address/address';
import { failure } from '../errors/failure';
import { View, ViewDefinition, ViewKind } from './view';

/** The registered views, tiles, error views and blocks. Reading it in a signal tracks it. */
@Injectable({ providedIn: 'root' })
export class ViewRegistry {
  /** Emits a view that was added or has been loaded. */
  readonly changes = new Subject<View>();

  readonly #version = signal(0);
  /** By kind, name and marker. */
  readonly #views: Partial<Record<ViewKind, Map<string, Map<string, View[]>>>> = {};

  define(kind: ViewKind, definition: ViewDefinition): void {
    const { name = DEFAULT_VIEW, component, loadComponent } = definition;
    const markers = [definition.for].flat();
    const hasMarkers = markers.length && markers.every((marker) => typeof marker === 'string');
    if (typeof (component ?? loadComponent) !== 'function' || !hasMarkers) {
      throw failure(
        8,
        ngDevMode && `The ${kind} "${name}" needs a marker, and a component or a loader.`,
      );
    }
    if (kind === 'view' && /^@@|(^|\/)(\/|$)/.test(name)) {
      throw failure(
        402,
        ngDevMode && `No address can name the view "${name}". Give a name such as "edit".`,
      );
    }
    for (const marker of markers) this.add({ ...definition, kind, name, marker });
  }

  /** Views with a predicate come first, in their order. One without replaces the earlier one without. */
  add(view: View): void {
    const { kind, name, marker } = view;
    const known = untracked(() => this.find(kind, name, marker));
    const plain = known.filter(({ when }) => !when);
    if (ngDevMode && !view.when && plain.length) {
      console.warn(
        `ngrx-traverser: a second ${kind} "${name}" for "${marker}" replaces the first.`,
      );
    }
    const ordered = [...known.filter(({ when }) => when), view, ...(view.when ? plain : [])];
    const named = (this.#views[kind] ??= new Map());
    named.set(name, (named.get(name) ?? new Map()).set(marker, ordered));
    this.announce(view);
  }

  find(kind: ViewKind, name: string, marker: string): readonly View[] {
    this.#version();
    return this.#views[kind]?.get(name)?.get(marker) ?? [];
  }

  all(kind: ViewKind): View[] {
    this.#version();
    return [...(this.#views[kind]?.values() ?? [])].flatMap((marked) =>
      [...marked.values()].flat(),
    );
  }

  announce(view: View): void {
    untracked(() => {
      this.#version.update((version) => version + 1);
      this.changes.next(view);
    });
  }
}
