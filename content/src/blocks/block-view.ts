import {
  computed,
  Directive,
  effect,
  inject,
  input,
  signal,
  Type,
  untracked,
  ViewContainerRef,
  WritableSignal,
} from '@angular/core';
import {
  ɵCandidate as Candidate,
  ɵfailure as failure,
  ɵViewSlot as ViewSlot,
  ɵwithValue as withValue,
} from 'ngrx-traverser';
import { messageOf } from '../report';
import { BlockLookup } from './block-lookup';
import { BLOCK_SCOPE, BlockList } from './block-scope';
import { PlacedBlock } from './place-blocks';

interface Choice {
  readonly candidate?: Candidate;
  /** What a predicate threw. */
  readonly thrown?: unknown;
}

/** Keeps a view slot in step with one block. A block that fails is left out until it changes. */
@Directive({ selector: '[traverserBlock]' })
export class BlockView {
  readonly traverserBlock = input.required<PlacedBlock>();

  readonly #container = inject(ViewContainerRef);
  readonly #slot = new ViewSlot(this.#container, 'block');
  readonly #lookup = inject(BlockLookup);
  readonly #list = inject(BlockList);
  readonly #choice = computed(() => this.#choose(this.traverserBlock()), { equal: isSame });
  /** The data that the component in the slot sees. It never gets that of another type's block. */
  #shown?: WritableSignal<unknown>;

  constructor() {
    effect(() => {
      const [block, choice] = [this.traverserBlock(), this.#choice()];
      untracked(() => this.#render(block, choice));
    });
  }

  #choose(block: PlacedBlock): Choice {
    try {
      const candidate = this.#lookup
        .candidates(block, this.#list.path())
        .find((each) => this.#lookup.fits(each, block, this.#list.target));
      return { candidate };
    } catch (thrown) {
      return { thrown };
    }
  }

  #render(block: PlacedBlock, choice: Choice): void {
    const { candidate } = choice;
    try {
      if (!this.#slot.holds(candidate?.component, null)) this.#slot.clear();
      if ('thrown' in choice) throw choice.thrown;
      if (candidate?.component) this.#show(candidate.component, block.data);
      else if (candidate) this.#lookup.load(candidate);
      else if (ngDevMode) warnOf(block, this.#list.path());
    } catch (cause) {
      const message = ngDevMode && `${nameOf(block)} threw, and is left out. ${messageOf(cause)}`;
      this.#lookup.report(Object.assign(failure(802, message), { cause }));
      this.#discard();
    }
  }

  #show(component: Type<unknown>, data: unknown): void {
    if (this.#slot.ref) {
      this.#shown?.set(data);
      this.#slot.update(data);
    } else {
      this.#shown = signal(data);
      const scope = { data: this.#shown.asReadonly(), list: this.#list };
      const injector = withValue(this.#container.injector, BLOCK_SCOPE, scope);
      this.#slot.create(component, null, data, { injector });
    }
    // Rendered here, since an error in Angular's own pass would stop the rest of the page.
    this.#slot.ref?.hostView.detectChanges();
  }

  #discard(): void {
    try {
      this.#slot.clear();
    } catch {
      // `ngOnDestroy` often fails when `ngOnInit` has. The first error is the one to report.
    }
  }
}

function isSame(a: Choice, b: Choice): boolean {
  return (
    a.candidate?.view === b.candidate?.view &&
    a.candidate?.component === b.candidate?.component &&
    'thrown' in a === 'thrown' in b
  );
}

function nameOf({ key, markers: [type] }: PlacedBlock): string {
  const place = typeof key === 'number' ? `at position ${key}` : `with the id "${key}"`;
  return type ? `The "${type}" block ${place}` : `The block ${place}`;
}

function warnOf(block: PlacedBlock, path: string): void {
  const fault = block.markers.length
    ? 'has no component. Add one with withBlocks().'
    : 'is malformed: it has no type. Check the data, or withBlockFormat().';
  console.warn(`ngrx-traverser: ${nameOf(block)} in ${path} ${fault}`);
}
