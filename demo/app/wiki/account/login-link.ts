import { computed, Directive, inject } from '@angular/core';
import { injectTarget, Traverser } from 'ngrx-traverser';
import { enterView } from '../../ui/view-address';

/**
 * Leads to the login view of the context on show, whose subpath names the view to come back to. The
 * form takes the page's history entry and gives it back, so Back does not find that page twice.
 */
@Directive({
  selector: 'a[appLoginLink]',
  host: { '[href]': 'url()', '(click)': 'open($event)' },
})
export class LoginLink {
  private readonly traverser = inject(Traverser);
  private readonly target = injectTarget();
  private readonly address = computed(() => enterView('login', this.target().path));

  protected readonly url = computed(() => this.traverser.urlOf(this.address()));

  protected open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.traverser.traverse(this.address(), { replace: true });
  }
}
