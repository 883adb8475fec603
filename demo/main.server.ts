import { type ApplicationRef, mergeApplicationConfig } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { appConfig } from './app/app.config';
import { serverConfig } from './app/app.config.server';
import { Shell } from './app/shell/shell';
import { cmsSettings } from './server/cms-settings';

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(
    Shell,
    mergeApplicationConfig(appConfig(cmsSettings), serverConfig),
    context,
  );
