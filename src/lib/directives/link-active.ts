import { booleanAttribute, computed, Directive, inject, input, Signal } from '@angular/core';
import { Address, cutPrefix, splitAddress } from '../address/address';
import { escapeAll } from '../address/encoding';
import { failure } from '../errors/failure';
import { Regions } from '../views/regions';
import { TraverserButton } from './button';
import { TraverserLink } from './link';

/**
 * Sets classes on a link while the page is the linked one or below it, and `aria-current="page"`
 * while it is that very page.
 *
 * @example
 * <a traverseTo="/news" traverseToActive="active">News</a>
 * <a traverseTo="/" traverseToActive="active" exact>Home</a>
 */
@Directive({
  selector: '[traverseToActive]',
  exportAs: 'traverseToActive',
  host: {
    '[class]': 'isActive() ? traverseToActive() : null',
    '[attr.aria-current]': 'isCurrent() ? "page" : null',
  },
})
export class TraverserLinkActive {
  /** The classes, as a list or with spaces between them. With none, only `aria-current` is set. */
  readonly traverseToActive = input<string | readonly string[]>('');
  /** Sets the classes on the linked page alone. */
  readonly exact = input(false, { transform: booleanAttribute });

  private readonly address = injectAddress();
  private readonly page = inject(Regions).page.address;

  protected readonly isCurrent = computed(() => this.matches(isAt));
  /** Whether the classes are set. */
  readonly isActive: Signal<boolean> = computed(() => this.matches(this.exact() ? isAt : isWithin));

  private matches(test: (page: Address, link: Address) => boolean): boolean {
    const page = this.page();
    const link = this.address();
    if (!page?.key || !link?.key) return false;
    return test(page, link) && (!link.fragment || isSameFragment(page.fragment, link.fragment));
  }
}

function injectAddress(): Signal<Address | undefined> {
  const here = { self: true, optional: true };
  const link = inject(TraverserLink, here) ?? inject(TraverserButton, here);
  if (link) return link.address;
  throw failure(
    500,
    ngDevMode &&
      'traverseToActive has no traverseTo beside it. Add one, and import TraverserLink or TraverserButton.',
  );
}

function isAt(page: Address, link: Address): boolean {
  return page.key === link.key && page.viewPath === link.viewPath;
}

/** A link that names a view or a query means those, and covers no other resource. */
function isWithin(page: Address, link: Address): boolean {
  if (!link.viewPath && !link.query && !link.fragment) return !!cutPrefix(page.path, link.path);
  const pairs = pairsOf(page);
  return (
    page.path === link.path &&
    (!link.viewPath || !!cutPrefix(page.viewPath, link.viewPath)) &&
    pairsOf(link).every((pair) => pairs.includes(pair))
  );
}

function pairsOf({ key }: Address): string[] {
  return splitAddress(key)[1]?.split('&') ?? [];
}

/** The browser's URL encodes what a link may write plain. */
function isSameFragment(a: string, b: string): boolean {
  return escapeAll(a, /[^\w%]/gu) === escapeAll(b, /[^\w%]/gu);
}
