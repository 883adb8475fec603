import { InputSignalWithTransform, Type } from '@angular/core';
import { Observable } from 'rxjs';
import { AnyContext } from '../actions/target';
import { ContextOf, MarkerTypes } from './marker-types';
import { ViewDefinition } from './view';

/**
 * What a component's `context` or `block` input takes. Types cannot see `@Input()`, so a plain public
 * field counts as one, unless it holds a signal, a function or an Observable.
 */
type Accepted<Instance, Input> = Input extends keyof Instance
  ? [Instance[Input]] extends [InputSignalWithTransform<AnyContext, infer Written>]
    ? Written
    : [NonNullable<Instance[Input]>] extends [((...args: never) => unknown) | Observable<unknown>]
      ? unknown
      : Instance[Input]
  : unknown;

/** Those of the markers whose contexts a component does not take. */
type Misfits<M, Component, Input = 'context'> = M extends keyof MarkerTypes
  ? Component extends Type<infer Instance>
    ? [MarkerTypes[M]] extends [Accepted<Instance, Input>]
      ? never
      : M
    : never
  : never;

type MappedMisfits<Mapping> = Mapping extends { readonly components: infer Components }
  ? { [M in keyof Components]-?: Misfits<M, Components[M]> }[keyof Components]
  : never;

type ListedMisfits<Module, List extends string> =
  Module extends Record<List, readonly (infer Mapping)[]> ? MappedMisfits<Mapping> : never;

type LoadedMisfits<M, Loaded, Input = 'context'> = Loaded extends {
  readonly default: infer Exported;
}
  ? LoadedMisfits<M, Exported, Input>
  : | Misfits<M, Loaded, Input>
    | ListedMisfits<Loaded, 'traverserViews'>
    | ListedMisfits<Loaded, 'traverserTiles'>;

type Each<For> = For extends readonly (infer M)[] ? M : For;

type DefinedMisfits<Definition, Input> = Definition extends {
  for: infer For;
  component: infer Component;
}
  ? Misfits<Each<For>, Component, Input>
  : Definition extends { for: infer For; loadComponent: () => PromiseLike<infer Loaded> }
    ? LoadedMisfits<Each<For>, Loaded, Input>
    : never;

/** In an intersection this changes nothing, or else is a sentence that the compiler will quote. */
type Verdict<Misfit, Input extends string = 'context'> = [Misfit] extends [never]
  ? unknown
  : `A ${Input} input does not fit the marker ${Misfit & string}`;

/** Refuses a component, or what a loader gives, whose `context` input does not fit the marker. */
export type Fitting<M, Loaded> = NoInfer<Verdict<LoadedMisfits<M, Loaded>>>;

/**
 * `Shape`, provided that each component in `List` fits its markers. The first branch is never taken.
 * The compiler infers `List` from it, but checks against `Shape`, and so still finds misspelt options.
 */
export type CheckedList<
  List extends readonly unknown[],
  Shape,
  Input extends string = 'context',
> = [List] extends [never]
  ? List
  : Shape & NoInfer<Verdict<DefinedMisfits<List[number], Input>, Input>>;

/** Definitions whose predicates each get the context type of their own markers. */
export type DefinitionsFor<Markers, Extra = unknown> = {
  [I in keyof Markers]: ViewDefinition<ContextOf<Each<Markers[I]>>> &
    Extra & { readonly for: Markers[I] };
};
