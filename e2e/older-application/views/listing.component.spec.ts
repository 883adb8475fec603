import { APP_BASE_HREF } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { fakeAsync, TestBed, tick, waitForAsync } from '@angular/core/testing';
import { Marker, Resolver, TraversalModule, Traverser } from 'angular-traversal';
import { of } from 'rxjs';
import { TypeMarker } from '../traversal';
import { ListingComponent } from './listing.component';

describe('ListingComponent', () => {
  beforeEach(waitForAsync(() => {
    const items = ['Plums', 'Figs'].map((title) => ({ title, path: `/notes/${title}` }));
    TestBed.configureTestingModule({
      declarations: [ListingComponent],
      imports: [TraversalModule],
      providers: [
        provideLocationMocks(),
        { provide: APP_BASE_HREF, useValue: '/' },
        { provide: Resolver, useValue: { resolve: () => of({ type: 'Folder', items }) } },
        { provide: Marker, useClass: TypeMarker },
      ],
    }).compileComponents();
  }));

  it('is created', () => {
    const fixture = TestBed.createComponent(ListingComponent);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toContain('Add');
  });

  it('sorts the items', fakeAsync(() => {
    const traverser = TestBed.inject(Traverser);
    traverser.addView('view', 'Folder', ListingComponent);
    traverser.traverse('/notes');
    tick();
    const fixture = TestBed.createComponent(ListingComponent);
    fixture.detectChanges();
    expect(fixture.nativeElement.querySelector('ul').textContent).toMatch(/Figs\s*Plums/);
  }));
});
