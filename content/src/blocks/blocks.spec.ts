import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  OnDestroy,
  OnInit,
  signal,
  Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectContext,
  injectResource,
  TraverserOutlet,
  TraverserTile,
  withMount,
  withResolver,
  withTiles,
} from 'ngrx-traverser';
import {
  injectBlock,
  TraverserBlocks,
  withBlockFormat,
  withDefaultBlocks,
} from 'ngrx-traverser/content';
import { of } from 'rxjs';
import { BodyView, group, startBlocks, text, Text, TextBlock } from '../specs/content-app';

@Component({
  selector: 'spec-loud',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '[{{ block().text.toUpperCase() }}]',
})
class LoudBlock {
  readonly block = injectBlock<Text>();
}

@Component({ selector: 'spec-other', template: '[other]' })
class OtherBlock {}

@Component({ selector: 'spec-teaser', template: '[{{ page().title }}:{{ to.value()?.title }}]' })
class TeaserBlock {
  readonly block = injectBlock<{ to: string }>();
  readonly page = injectContext();
  readonly to = injectResource(() => this.block().to);
}

@Injectable({ providedIn: 'root' })
class Switch {
  readonly isOn = signal(false);
}

const many = (...ids: (string | undefined)[]) => ids.map((id, at) => text(id ?? `#${at}`, id));

describe('blocks', () => {
  let warn: jasmine.Spy;
  beforeEach(() => (warn = spyOn(console, 'warn')));

  describe('the lookup', () => {
    it('reads `type` and `@type`, and nests', async () => {
      const app = await startBlocks([text('a'), group({ '@type': 'text', text: 'b' }, group())]);
      expect([app.text(), app.errors, warn.calls.count()]).toEqual(['[a]([b]())end', [], 0]);
    });

    it('tries the markers in order, then `*`', async () => {
      const app = await startBlocks(
        [['quote', 'shout', 'text'], ['quote', 'text'], 'yell', 'constructor'].map((type) => ({
          type,
          text: 'a',
        })),
        [
          { for: '*', component: OtherBlock },
          { for: ['shout', 'yell'], component: LoudBlock },
        ],
      );
      expect(app.text()).toBe('[A][a][A][other]end');
    });

    it('asks predicates first, and again when the block, the page or a signal changes', async () => {
      const app = await startBlocks(
        [text('a'), text('b!')],
        [
          {
            for: 'text',
            component: LoudBlock,
            when: ({ block, context, query }) =>
              block.text.endsWith('!') || context.isLoud || 'x' in query || inject(Switch).isOn(),
          },
        ],
      );
      expect(app.text()).toBe('[a][B!]end');
      await app.edit([text('a!'), text('b')]);
      expect(app.text()).toBe('[A!][b]end');
      await app.update({ isLoud: true });
      expect(app.text()).toBe('[A!][B]end');
      await app.go('/p?x=1');
      expect(app.text()).toBe('[A][B!]end');
      await app.go('/p');
      TestBed.inject(Switch).isOn.set(true);
      await app.settle();
      expect(app.text()).toBe('[A][B!]end');
    });

    it('loads a lazy component once, when a block needs it, and shows the rest meanwhile', async () => {
      let give!: (component: { default: Type<unknown> }) => void;
      const loadComponent = jasmine
        .createSpy()
        .and.returnValue(new Promise((resolve) => (give = resolve)));
      const app = await startBlocks([text('a')], [{ for: 'map', loadComponent }]);
      expect(loadComponent).not.toHaveBeenCalled();
      await app.edit([{ type: 'map', text: 'm' }, text('a'), { type: 'map', text: 'n' }]);
      expect(app.text()).toBe('[a]end');
      TextBlock.rendered = [];
      give({ default: LoudBlock });
      await app.settle();
      expect([app.text(), TextBlock.rendered]).toEqual(['[M][a][N]end', []]);
      expect(loadComponent).toHaveBeenCalledTimes(1);
    });

    it("lets a block read the page's context and other resources", async () => {
      const app = await startBlocks(
        [group({ type: 'teaser', to: '../x' })],
        [{ for: 'teaser', component: TeaserBlock }],
      );
      expect(app.text()).toBe('([P:X])end');
    });

    it('refuses a definition without a component, and a format that is no function', async () => {
      await expectAsync(startBlocks([], [{ for: 'a' } as never])).toBeRejectedWithError(/TRV008/);
      expect(() => withBlockFormat([] as never)).toThrowError(/TRV800/);
    });

    it('has no block outside one', () => {
      expect(() => TestBed.runInInjectionContext(() => injectBlock())).toThrowError(/TRV801/);
    });
  });

  describe('mounts', () => {
    const words = withBlockFormat((line: string) =>
      line.split(' ').map((word) => ({ type: word, data: { text: word } })),
    );
    const defaults = withDefaultBlocks('words', [
      { for: ['text', 'shout'], component: LoudBlock },
      { for: '*', component: OtherBlock },
    ]);
    const mount = (at: string) =>
      withMount(
        at,
        withResolver(() => of({ body: 'text shout what' })),
        words,
        defaults,
      );
    const features = [mount('/m'), mount('/n')];

    it("have their own format and defaults, and the application's components win", async () => {
      const app = await startBlocks([text('a'), { type: 'shout' }], [], { features });
      expect(app.text()).toBe('[a]end');
      expect(warn).toHaveBeenCalledTimes(1);
      for (const path of ['/m', '/n/a']) {
        await app.go(path);
        expect(app.text()).toBe('[text][SHOUT][other]end');
      }
      expect([app.errors, warn.calls.count()]).toEqual([[], 1]);
    });

    it('are chosen by `base`', async () => {
      const resources = { '/p': { body: 'shout', base: '/m/footer' } };
      expect((await startBlocks(null, [], { features, resources })).text()).toBe('[SHOUT]end');
    });

    it("are a tile's inside it", async () => {
      @Component({
        selector: 'spec-layout',
        imports: [TraverserOutlet, TraverserTile],
        template: '<traverser-outlet /><traverser-tile name="side" noUpdateOnTraverse />',
      })
      class Layout {}
      const tiles = withTiles([{ name: 'side', for: '*', component: BodyView }]);
      const app = await startBlocks([text('a')], [], {
        root: Layout,
        features: [...features, tiles],
      });
      app.traverser.loadTile('side', '/m');
      await app.settle();
      expect(app.text()).toBe('[a]end[text][SHOUT][other]end');
    });
  });

  describe('instances', () => {
    it('follow their ids through edits, moves, inserts and removals', async () => {
      const app = await startBlocks([text('a', 'a'), text('b', 0), text('c', 'c')]);
      const [a, b, c] = app.all();
      TextBlock.rendered = [];
      await app.edit([text('new', 'n'), text('b', 0), text('A', 'a')]);
      expect(app.text()).toBe('[new][b][A]end');
      expect([app.all()[1] === b, app.all()[2] === a, app.all().includes(c)]).toEqual([
        true,
        true,
        false,
      ]);
      expect(new Set(TextBlock.rendered)).toEqual(new Set(['new', 'A']));
    });

    it('keep their position where ids are missing or repeated', async () => {
      const app = await startBlocks(many('x', undefined, 'x', '1'));
      const before = app.all();
      await app.edit([text('p', 'x'), text('q'), text('r', 'x'), text('s', '1')]);
      expect(app.text()).toBe('[p][q][r][s]end');
      expect(app.all().map((element) => before.indexOf(element))).toEqual([0, 1, 2, 3]);
      expect([app.errors, warn.calls.count()]).toEqual([[], 0]);
    });

    it("are replaced when the type changes, and never see the other type's data", async () => {
      const app = await startBlocks(
        [{ type: 'shout', id: 1, text: 'a' }],
        [{ for: 'shout', component: LoudBlock }],
      );
      await app.edit([{ ...group(text('b')), id: 1 }]);
      expect([app.text(), app.errors]).toEqual(['([b])end', []]);
    });

    for (const isCopied of [false, true]) {
      it(`render one of 1,000 for an edit${isCopied ? ', with a format that copies' : ''}`, async () => {
        const body = Array.from({ length: 1000 }, (_, at) => text(`t${at}`, at));
        const copying = withBlockFormat((list: typeof body) =>
          list.map(({ id, type, ...data }) => ({ id, type: [type], data })),
        );
        const app = await startBlocks(body, [], { features: isCopied ? [copying] : [] });
        TextBlock.rendered = [];
        await app.edit(body.map((block, at) => (at === 500 ? text('edited', at) : { ...block })));
        expect(app.all()[500].textContent).toBe('[edited]');
        expect(new Set(TextBlock.rendered)).toEqual(new Set(['edited']));
      });
    }

    it('are checked like any component, where they are not OnPush', async () => {
      const plain = { count: 0 };
      @Component({ selector: 'spec-plain', template: '[{{ plain.count }}]' })
      class Plain {
        readonly plain = plain;
      }
      const app = await startBlocks([group({ type: 'p' })], [{ for: 'p', component: Plain }]);
      plain.count++;
      app.fixture.changeDetectorRef.markForCheck();
      await app.settle();
      expect(app.text()).toBe('([1])end');
    });
  });

  describe('failures', () => {
    const boom = new Error('Boom');
    const explode = (): never => {
      throw boom;
    };

    @Component({ selector: 'spec-constructor', template: 'never' })
    class InConstructor {
      readonly value = explode();
    }
    @Component({ selector: 'spec-hooks', template: 'never' })
    class InHooks implements OnInit, OnDestroy {
      ngOnInit() {
        explode();
      }
      ngOnDestroy() {
        throw new Error('It never started.');
      }
    }
    @Component({ selector: 'spec-template', template: 'never {{ explode() }}' })
    class InTemplate {
      readonly explode = explode;
    }
    @Component({
      selector: 'spec-child',
      imports: [InConstructor],
      template: '<spec-constructor />',
    })
    class InChild {}

    const faults = {
      constructor: { component: InConstructor },
      hooks: { component: InHooks },
      template: { component: InTemplate },
      child: { component: InChild },
      predicate: { component: OtherBlock, when: explode },
    };
    for (const [name, fault] of Object.entries(faults)) {
      it(`leave the rest of the page, and name the block: ${name}`, async () => {
        const app = await startBlocks(
          [text('a'), group({ type: 'bad', id: 'b7' }, text('b')), text('c')],
          [{ for: 'bad', ...fault }],
        );
        await app.update({ title: 'Other' });
        expect(app.text()).toBe('[a]([b])[c]end');
        expect(app.messages()).toEqual([
          'TRV802: The "bad" block with the id "b7" threw, and is left out. Boom',
        ]);
        expect((app.errors[0] as Error).cause).toBe(boom);
      });
    }

    it('leave out a block that an edit breaks, until an edit mends it', async () => {
      const shout = (words: unknown) => [{ type: 'shout', text: words }, text(`${words}`)];
      const app = await startBlocks(shout('a'), [{ for: 'shout', component: LoudBlock }]);
      await app.edit(shout(null));
      expect([app.text(), app.errors.length]).toEqual(['[null]end', 1]);
      await app.edit(shout('b'));
      expect([app.text(), app.errors.length]).toEqual(['[B][b]end', 1]);
    });

    it('name unknown and malformed blocks', async () => {
      const app = await startBlocks([{ type: 'map', id: 'm' }, null, 7, { type: {} }, text('a')]);
      expect([app.text(), app.errors]).toEqual(['[a]end', []]);
      expect(warn.calls.allArgs().flat()).toEqual([
        jasmine.stringContaining('The "map" block with the id "m" in /p has no component'),
        ...[1, 2, 3].map((at) => jasmine.stringContaining(`at position ${at} in /p is malformed`)),
      ]);
    });

    it('report a chunk that fails once, and load it again for the next page', async () => {
      const loads = [() => Promise.reject(boom), () => Promise.resolve(OtherBlock)];
      const app = await startBlocks(
        [{ type: 'map' }, text('a'), { type: 'map' }],
        [{ for: 'map', loadComponent: () => loads.shift()!() }],
      );
      expect(app.text()).toBe('[a]end');
      await app.go('/x');
      await app.go('/p');
      expect(app.text()).toBe('[other][a][other]end');
      expect(app.messages()).toEqual(['TRV803: The component for "map" blocks did not load. Boom']);
    });

    it('report a value that the format cannot read, and accept none at all', async () => {
      const app = await startBlocks([{ type: 'group', items: { a: 1 } }, { type: 'group' }]);
      expect(app.text()).toBe('()()end');
      expect(app.messages()).toEqual([jasmine.stringMatching(/^TRV804: .* \/p .* this object/)]);
    });

    it('report a format that throws', async () => {
      const app = await startBlocks([], [], { features: [withBlockFormat(explode)] });
      expect([app.text(), app.messages()]).toEqual(['end', [jasmine.stringMatching(/804.*Boom/)]]);
    });

    it('show 32 levels, and report the next', async () => {
      const nest = (levels: number): unknown => (levels > 1 ? group(nest(levels - 1)) : text('x'));
      const app = await startBlocks([nest(32), nest(33), text('a')]);
      expect(app.all().map(({ textContent }) => textContent)).toEqual(['[x]', '[a]']);
      expect(app.messages()).toEqual([jasmine.stringMatching(/^TRV805: .* more than 32 deep/)]);
    });

    it('stop at a list that holds itself', async () => {
      @Component({
        selector: 'spec-again',
        imports: [TraverserBlocks],
        template: '(<traverser-blocks [blocks]="page().body" />)',
      })
      class Again {
        readonly page = injectContext();
      }
      const app = await startBlocks(
        [{ type: 'a' }, { type: 'a' }],
        [{ for: 'a', component: Again }],
      );
      expect([app.text(), app.errors.length]).toEqual(['()()end', 2]);
    });
  });

  it('are explained, nested ones too, without loading a chunk', async () => {
    const loadComponent = jasmine.createSpy();
    const body = [text('a', 'one'), group({ type: 'map' }, null, { type: 'what' })];
    const app = await startBlocks(
      [],
      [
        { for: 'text', component: LoudBlock, when: ({ block }) => block.isLoud },
        { for: 'map', loadComponent },
        { for: '*', component: OtherBlock, when: ({ block }) => block.no.such.field },
      ],
      { resources: { '/q': { tags: ['a'], body } } },
    );
    const { blocks } = await app.traverser.explain('/q');
    expect(
      blocks!.map(({ list, position, id, markers, candidates }) =>
        [list, position, id, markers, candidates.map(({ verdict }) => verdict)].join(' '),
      ),
    ).toEqual([
      'body 0 one text,* mismatch,chosen,not-reached',
      'body 1  group,* chosen,not-reached',
      'body.1.items 0  map,* chosen,not-reached',
      'body.1.items 1   ',
      'body.1.items 2  what,* failed',
    ]);
    expect(loadComponent).not.toHaveBeenCalled();
  });
});
