import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, DOCUMENT, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import {
  TraverserLink,
  TraverserLinkActive,
  TraverserOutlet,
  TraverserProgress,
  TraverserSelectors,
  TraverserTile,
} from 'ngrx-traverser';
import { provideDevtoolsInProduction, TraverserDevtools } from 'ngrx-traverser/devtools';
import { AREAS } from './area';

/** The frame around every page. There are no routes: the outlet shows whatever the URL names. */
@Component({
  selector: 'app-shell',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [
    NgComponentOutlet,
    TraverserDevtools,
    TraverserLink,
    TraverserLinkActive,
    TraverserOutlet,
    TraverserProgress,
    TraverserTile,
  ],
  // The demo is a production build, and the devtools are a part of what it shows.
  providers: [provideDevtoolsInProduction(() => import('ngrx-traverser/devtools/panel'))],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
})
export class Shell {
  private readonly store = inject(Store);
  private readonly path = this.store.selectSignal(TraverserSelectors.getContextPath);

  /** The editor shows the site in a frame, and one button for the devtools is enough. */
  protected readonly isFramed = !!inject(DOCUMENT).defaultView?.frameElement;
  protected readonly areas = inject(AREAS);
  protected readonly area = computed(() =>
    this.areas.find(({ path }) => `${this.path()}/`.startsWith(`${path}/`)),
  );
}
