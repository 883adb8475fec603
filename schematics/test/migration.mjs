import { newWorkspace } from './workspace.mjs';

export const STATE = '@guillotinaweb/ngx-state-traverser';

export async function migrated(files) {
  const workspace = await newWorkspace({ standalone: false }, files);
  workspace.setDependencies({
    'angular-traversal': '^1.9.0',
    [STATE]: '^1.5.0',
    '@ngrx/core': '^1.2.0',
    '@ngrx/store': '^13.2.0',
  });
  await workspace.run('migrate');
  return workspace;
}

/** The lines that the report lists under the advice that starts with these words. */
export function listed({ log }, advice) {
  const section =
    log
      .join('\n\n')
      .split('\n\n')
      .find((each) => each.startsWith(advice)) ?? '';
  return [...section.matchAll(/^ {2}(\S+:\d+)/gm)].map(([, place]) => place);
}
