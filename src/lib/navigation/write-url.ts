import { inject } from '@angular/core';
import { formatAddress } from '../address/address';
import { andThen, firstValue } from '../async/later';
import { BrowserHistory } from '../history/browser-history';
import { Addresses } from '../mounts/addresses';
import { followAnswer } from './check-guards';
import { Stage } from './pending-navigation';

/** Puts the page's address in the browser's URL. Angular Router can still refuse or redirect here. */
export function writeUrl(): Stage {
  const history = inject(BrowserHistory);
  const addresses = inject(Addresses);

  return ({ isPage, address, options: { navigate, replace }, writeUrl }) => {
    if (!isPage) return writeUrl?.();
    if (navigate === false) return void history.restore();
    const answer = history.write(formatAddress(address), !!replace);
    return (
      answer && andThen(firstValue(answer), (given) => followAnswer(given, address, addresses))
    );
  };
}
