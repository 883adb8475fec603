import { inject } from '@angular/core';
import { Address, formatAddress, formatPath } from '../address/address';
import { badAddress } from '../address/parse';
import { FILE_ADDRESS } from '../directives/links';
import { Mounts } from '../mounts/mounts';
import { namingsOf } from '../views/candidates';
import { ViewRegistry } from '../views/view-registry';
import { mountFeature, TraverserFeature } from './feature';

/**
 * Leaves links to a backend's files and feeds to the browser. A view that the application has
 * registered, such as its own `@@download`, is never a file.
 *
 * @param urlOf gets a path in the mount, with any `@@` part, and gives its URL if it is a file
 */
export function withFiles(urlOf: (path: string) => string | undefined): TraverserFeature {
  const useFactory = (): ((address: Address) => Address | undefined) => {
    const [mounts, registry] = [inject(Mounts), inject(ViewRegistry)];
    const isOwnView = (viewPath: string): boolean =>
      namingsOf(viewPath).some(({ name }) =>
        registry.all('view').some((view) => view.name === name),
      );

    return (address) => {
      const path = formatPath({ ...address, query: '' });
      const url = address.error ? undefined : urlOf(mounts.pathWithin(path));
      if (!url || (address.viewPath && isOwnView(address.viewPath))) return undefined;
      const external = url + formatAddress(address).slice(path.length);
      return { ...badAddress(external, 'is a file. Use a link'), external };
    };
  };
  return mountFeature({ provide: FILE_ADDRESS, useFactory });
}
