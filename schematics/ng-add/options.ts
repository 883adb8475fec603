import { failure } from '../shared/failure';

export type Backend = 'plone' | 'guillotina' | 'wagtail' | 'wordpress';

export interface Options {
  readonly project?: string;
  readonly backend?: Backend;
  readonly addOn: boolean;
  readonly baseUrl: string;
  readonly typeField: string;
  readonly route?: string;
  readonly devtools: boolean;
  readonly skipInstall: boolean;
}

const API_PATHS: Readonly<Record<Backend, string>> = {
  plone: '/++api++',
  guillotina: '/db/container',
  wagtail: '/api/v2',
  wordpress: '/wp-json',
};

export function checkOptions({ backend, addOn, baseUrl }: Options): void {
  if (backend && !baseUrl.trim()) {
    const example = `https://cms.example.org${API_PATHS[backend]}`;
    throw failure(927, `--backend ${backend} needs a --base-url, such as ${example}.`);
  }
  if (addOn && backend !== 'wagtail' && backend !== 'wordpress') {
    throw failure(928, '--add-on is for --backend wagtail and --backend wordpress.');
  }
}
