import { catchError, defaultIfEmpty, defer, EMPTY, mergeMap, Observable, takeUntil } from 'rxjs';
import { Address } from '../address/address';
import { andThen, Later, observe } from '../async/later';
import { followRedirects } from '../selectors/follow-redirects';
import { AnyAction } from '../store/traversal-store';
import { checkGuards } from './check-guards';
import { chooseView } from './choose-view';
import { commit } from './commit';
import { injectEndings } from './endings';
import { loadContext } from './load-context';
import { PendingNavigation, Stage } from './pending-navigation';
import { start } from './start';
import { writeUrl } from './write-url';

/** Gives the function that takes a navigation through its stages, and emits the actions that end it. */
export function injectPipeline(): (navigation: PendingNavigation) => Observable<AnyAction> {
  const url = writeUrl();
  // These run again for each address that a redirect leads to.
  const forEachAddress = [checkGuards(), url, loadContext()];
  const show = [chooseView(), commit()];
  const stages = [start(), followingRedirects(forEachAddress, url), ...show];
  const { done, refused, threw } = injectEndings();

  return (navigation) =>
    defer(() => observe(andThen(run(stages, navigation), () => done(navigation)))).pipe(
      defaultIfEmpty(undefined),
      catchError((thrown: unknown) =>
        observe(
          threw(navigation, thrown) ?? andThen(run(show, navigation), () => done(navigation)),
        ),
      ),
      takeUntil(navigation.cancelled),
      mergeMap((actions) => actions ?? refused(navigation)),
    );
}

/** Runs stages in turn, until one redirects or refuses. */
function run(
  stages: readonly Stage[],
  navigation: PendingNavigation,
  index = 0,
): Later<Address | undefined> {
  if (navigation.life.closed) return EMPTY;
  if (index === stages.length) return undefined;
  return andThen(
    stages[index](navigation),
    (redirect) => redirect ?? run(stages, navigation, index + 1),
  );
}

function followingRedirects(stages: readonly Stage[], url: Stage): Stage {
  return (navigation) => {
    if (navigation.isGiven) return undefined;
    const end = followRedirects(navigation.asked, (address, from) => {
      navigation.address = address;
      navigation.from = from;
      return run(stages, navigation);
    });
    return andThen(end, (address) => {
      if (address.key || address === navigation.address) return undefined;
      // The redirects led nowhere. The error shows under the URL that was asked for.
      navigation.address = address;
      return andThen(url(navigation), (redirect) => redirect && EMPTY);
    });
  };
}
