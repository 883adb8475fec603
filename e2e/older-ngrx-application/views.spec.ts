import { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { TraverserSelectors } from '@guillotinaweb/ngx-state-traverser';
import { StoreModule } from '@ngrx/store';
import { provideMockStore } from '@ngrx/store/testing';
import { TraversalModule } from 'angular-traversal';
import { AppModule } from './app-module';
import { DocumentComponent, FolderComponent } from './views';

function textOf(component: Type<unknown>): string {
  const fixture = TestBed.createComponent(component);
  fixture.detectChanges();
  return fixture.nativeElement.textContent;
}

describe('FolderComponent', () => {
  it('shows its link beside a real store', () => {
    TestBed.configureTestingModule({
      declarations: [FolderComponent],
      imports: [StoreModule.forRoot({}), TraversalModule],
    });
    expect(textOf(FolderComponent)).toContain('Welcome');
  });

  it("shows its link in the application's module", () => {
    TestBed.configureTestingModule({ imports: [AppModule] });
    expect(textOf(FolderComponent)).toContain('Welcome');
  });
});

describe('DocumentComponent', () => {
  it('shows the context of a mocked selector', () => {
    const selectors = [{ selector: TraverserSelectors.getContext, value: { title: 'Figs' } }];
    TestBed.configureTestingModule({
      declarations: [DocumentComponent],
      imports: [TraversalModule],
      providers: [provideMockStore({ selectors })],
    });
    expect(textOf(DocumentComponent)).toContain('Document Figs');
  });
});
