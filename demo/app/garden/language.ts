import { computed, inject, type Signal } from '@angular/core';
import { Store } from '@ngrx/store';
import { TraverserSelectors } from 'ngrx-traverser';
import { HOMES, type Language, languageOf } from '../../model/garden';

const ENGLISH = {
  language: 'English',
  site: 'Riverside Garden',
  motto: 'A community garden on the old towpath.',
  menu: 'Main',
  home: 'Home',
  breadcrumbs: 'You are here',
  search: 'Search',
  searchFor: 'What are you looking for?',
  nothingFound: 'Nothing was found. Try another word.',
  found: 'Pages found:',
  more: 'Show more',
  listFailed: 'These pages could not be loaded.',
  tryAgain: 'Try again',
  notFound: 'Nothing grows here',
  notFoundText: 'This page has moved, or was never planted.',
  previewing: 'You are seeing drafts.',
  leavePreview: 'Leave the preview',
  edit: 'Edit this page',
  demo: 'Back to the demo',
};

export const WORDS: Readonly<Record<Language, typeof ENGLISH>> = {
  en: ENGLISH,
  de: {
    language: 'Deutsch',
    site: 'Garten am Fluss',
    motto: 'Ein Gemeinschaftsgarten am alten Treidelpfad.',
    menu: 'Hauptmenü',
    home: 'Start',
    breadcrumbs: 'Du bist hier',
    search: 'Suche',
    searchFor: 'Wonach suchst du?',
    nothingFound: 'Nichts gefunden. Versuch es mit einem anderen Wort.',
    found: 'Gefundene Seiten:',
    more: 'Mehr zeigen',
    listFailed: 'Diese Seiten konnten nicht geladen werden.',
    tryAgain: 'Noch einmal',
    notFound: 'Hier wächst nichts',
    notFoundText: 'Diese Seite ist umgezogen oder wurde nie gepflanzt.',
    previewing: 'Du siehst Entwürfe.',
    leavePreview: 'Vorschau beenden',
    edit: 'Seite bearbeiten',
    demo: 'Zurück zur Demo',
  },
};

/** The language is in the path, so that each translation has a URL that search engines can list. */
export function injectLanguage(): Signal<Language> {
  const path = inject(Store).selectSignal(TraverserSelectors.getContextPath);
  return computed(() => languageOf(path()));
}

export function injectHome(): Signal<string> {
  const language = injectLanguage();
  return computed(() => HOMES[language()]);
}

export function injectWords(): Signal<typeof ENGLISH> {
  const language = injectLanguage();
  return computed(() => WORDS[language()]);
}
