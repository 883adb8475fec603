import { HttpParams } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import { Target, TraversalModule, Traverser } from 'angular-traversal';
import { BehaviorSubject } from 'rxjs';
import { ContentService } from '../content.service';
import { EditComponent } from './edit.component';

const target: Target = {
  component: EditComponent,
  context: { text: 'Ripe in May' },
  contextPath: '/figs',
  prefixedContextPath: '/figs',
  path: '/figs/@@edit?field=text',
  prefixedPath: '/figs/@@edit?field=text',
  view: 'edit',
  query: new HttpParams({ fromString: 'field=text' }),
};

describe('EditComponent', () => {
  it('edits the field that the query names', () => {
    TestBed.configureTestingModule({
      declarations: [EditComponent],
      imports: [FormsModule, TraversalModule],
      providers: [
        { provide: Traverser, useValue: { target: new BehaviorSubject(target) } },
        { provide: ContentService, useValue: {} },
      ],
    });
    const fixture = TestBed.createComponent(EditComponent);
    fixture.detectChanges();
    expect(fixture.componentInstance.value).toBe('Ripe in May');
  });
});
