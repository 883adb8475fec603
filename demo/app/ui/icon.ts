import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

const SHEET = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5';

/** Outlines on a grid of 24 by 24. */
const OUTLINES = {
  folder: 'M3 7a2 2 0 0 1 2-2h4l2 2.5h8a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z',
  branch: 'M7 3v13a2.5 2.5 0 1 0 .01 0M17 9.5a2.5 2.5 0 1 1 .01 0M17 9.5c0 4.5-10 2-10 6.5',
  hourglass: 'M6 3h12M6 21h12M8 3v4l8 10v4M16 3v4L8 17v4',
  offline: 'M3 9a13 13 0 0 1 18 0M6.5 13a8 8 0 0 1 11 0M12 17.5a.5.5 0 1 0 .01 0M5 3l15 17',
  file: SHEET,
  markdown: `${SHEET}M9 13h6M9 17h4`,
  image:
    'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M4 16l5-5 8 9M15 8.5a.5.5 0 1 0 .01 0',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  refresh: 'M19.5 13.5A7.7 7.7 0 1 1 18 7l2 2.5M20 4.5v5h-5',
  previous: 'M19 12H5M11 6l-6 6 6 6',
  next: 'M5 12h14M13 6l6 6-6 6',
  book: 'M12 7c-2-1.7-5-2.2-8.5-2v13c3.5-.2 6.5.3 8.5 2 2-1.7 5-2.2 8.5-2V5C17 4.8 14 5.3 12 7v13',
  clock: 'M12 4a8 8 0 1 0 .01 0M12 8v4l2.5 2',
  lock: 'M7 11h10a2 2 0 0 1 2 2v5a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2v-5a2 2 0 0 1 2-2M8 11V8a4 4 0 0 1 8 0v3',
  leaf: 'M5 19C4 10 9 4.5 20 4c0 10-5 14.5-12.5 13M4 21c2-5 5.5-9 10-11.5',
  pencil: 'M4 20l1-4.5L16 4.5a2.5 2.5 0 0 1 3.5 3.5L8.5 19zM14 6.5l3.5 3.5',
  up: 'M6 15l6-6 6 6',
  down: 'M6 9l6 6 6-6',
  close: 'M6 6l12 12M18 6L6 18',
  panel: 'M6 5h12a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M14 5v14',
  plus: 'M12 5v14M5 12h14',
  search: 'M11 4.5a6.5 6.5 0 1 0 .01 0M16 16l4 4',
  user: 'M12 4.5a3.5 3.5 0 1 0 .01 0M5 20c.5-3.5 3.2-5.5 7-5.5s6.5 2 7 5.5',
};

export type IconName = keyof typeof OUTLINES;

/** A decorative icon in the colour of its text. */
@Component({
  selector: 'app-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true', '[attr.data-icon]': 'name()' },
  template: `<svg viewBox="0 0 24 24"><path [attr.d]="outline()" /></svg>`,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }
    svg {
      width: 1.25em;
      height: 1.25em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.7;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    :host([data-icon='folder']) svg {
      color: var(--accent);
      fill: color-mix(in srgb, currentColor 22%, transparent);
    }
  `,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly outline = computed(() => OUTLINES[this.name()]);
}
