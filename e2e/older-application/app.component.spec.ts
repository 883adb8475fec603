import { HttpClientTestingModule, HttpTestingController } from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { ComponentFixture, fakeAsync, flush, TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { Marker, Resolver, TraversalModule, Traverser } from 'angular-traversal';
import { of } from 'rxjs';
import { AppModule } from './app-module';
import { AppComponent } from './app.component';
import { ContentService } from './content.service';
import { TypeMarker } from './traversal';
import { AddComponent } from './views/add.component';
import { ListingComponent } from './views/listing.component';
import { PlaceComponent } from './views/place.component';

function render(fixture: ComponentFixture<AppComponent>): string {
  fixture.detectChanges();
  flush();
  fixture.detectChanges();
  return fixture.nativeElement.querySelector('h1')?.textContent.trim();
}

describe('AppComponent', () => {
  describe('in its module', () => {
    beforeEach(() => {
      TestBed.configureTestingModule({
        imports: [AppModule, HttpClientTestingModule],
        providers: [provideLocationMocks()],
      });
    });

    it('shows the first page', fakeAsync(() => {
      const fixture = TestBed.createComponent(AppComponent);
      render(fixture);
      const [request] = TestBed.inject(HttpTestingController).match(() => true);
      request.flush({ type: 'Folder', title: 'Notes' });
      expect(render(fixture)).toBe('Notes');
    }));
  });

  describe('by itself', () => {
    beforeEach(() => {
      TestBed.configureTestingModule({
        declarations: [AppComponent, AddComponent, ListingComponent, PlaceComponent],
        imports: [FormsModule, TraversalModule],
        providers: [
          provideLocationMocks(),
          { provide: Resolver, useValue: { resolve: () => of({ type: 'Folder' }) } },
          { provide: Marker, useClass: TypeMarker },
          { provide: ContentService, useValue: {} },
        ],
      });
    });

    it('opens the add form for a type', fakeAsync(() => {
      const fixture = TestBed.createComponent(AppComponent);
      render(fixture);
      TestBed.inject(Traverser).traverse('/notes/@@add');
      expect(render(fixture)).toBe('Add');
      TestBed.inject(Traverser).traverse('/notes/@@add?type=Document');
      expect(render(fixture)).toBe('Add Document');
    }));
  });
});
