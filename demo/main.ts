import { bootstrapApplication } from '@angular/platform-browser';
import { appConfig } from './app/app.config';
import { Shell } from './app/shell/shell';
import { CMS_META, type CmsSettings } from './model/garden';

const written = document.querySelector<HTMLMetaElement>(`meta[name="${CMS_META}"]`)?.content;
const cms = written ? (JSON.parse(decodeURIComponent(written)) as CmsSettings) : undefined;

bootstrapApplication(Shell, appConfig(cms, location.origin)).catch((error: unknown) =>
  console.error(error),
);
