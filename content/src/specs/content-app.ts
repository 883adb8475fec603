import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectContext, TraverserActions, TraverserFeature } from 'ngrx-traverser';
import { BlockDefinition, injectBlock, TraverserBlocks, withBlocks } from 'ngrx-traverser/content';
import { AppOptions, startApp } from '../../../src/specs/harness';

export interface Text {
  readonly text: string;
}

@Component({
  selector: 'spec-text',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '[{{ render() }}]',
})
export class TextBlock {
  /** The text of each rendering, of all instances. */
  static rendered: string[] = [];
  readonly block = input.required<Text>();

  render() {
    TextBlock.rendered.push(this.block().text);
    return this.block().text;
  }
}

@Component({
  selector: 'spec-group',
  imports: [TraverserBlocks],
  template: '(<traverser-blocks [blocks]="block().items" />)',
})
export class GroupBlock {
  readonly block = injectBlock<{ items: unknown }>();
}

@Component({
  selector: 'spec-body',
  imports: [TraverserBlocks],
  template: '<traverser-blocks [blocks]="page().body" [base]="page().base" />end',
})
export class BodyView {
  readonly page = injectContext();
}

export const text = (words: string, id?: string | number) => ({ type: 'text', id, text: words });
export const group = (...items: unknown[]) => ({ type: 'group', items });

/** Shows `body` on the page `/p`, with components for `text` and `group`. */
export async function startBlocks(
  body: unknown,
  blocks: BlockDefinition[] = [],
  { features = [], resources, ...options }: AppOptions = {},
) {
  TextBlock.rendered = [];
  const usual: TraverserFeature = withBlocks([
    { for: 'text', component: TextBlock },
    { for: 'group', component: GroupBlock },
  ]);
  const app = await startApp({
    url: '/p',
    views: [{ for: '*', component: BodyView }],
    resources: { '/p': { title: 'P', body }, ...resources },
    features: [usual, withBlocks(blocks), ...features],
    ...options,
  });
  const update = (changes: object) =>
    app.dispatch(new TraverserActions.UpdateTraverserResource({ path: '/p', changes }));
  return {
    ...app,
    update,
    edit: (next: unknown) => update({ body: next }),
    all: (selector = 'spec-text') => Array.from(app.element.querySelectorAll(selector)),
    messages: () => app.errors.map((error) => (error as Error).message),
  };
}
