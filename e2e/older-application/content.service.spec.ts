import { HttpClientTestingModule, HttpTestingController } from '@angular/common/http/testing';
import { inject, TestBed } from '@angular/core/testing';
import { BACKEND_BASE_URL, Resolver } from 'angular-traversal';
import { ContentService } from './content.service';
import { ContentResolver } from './traversal';

describe('ContentService', () => {
  beforeEach(() => {
    TestBed.configureTestingModule({
      imports: [HttpClientTestingModule],
      providers: [
        { provide: BACKEND_BASE_URL, useValue: '/api' },
        { provide: Resolver, useClass: ContentResolver },
      ],
    });
  });

  it('gets a resource', inject(
    [ContentService, HttpTestingController],
    (service: ContentService, http: HttpTestingController) => {
      let title = '';
      service.get('/figs').subscribe((content) => (title = content.title));
      http.expectOne('/api/figs').flush({ title: 'Figs' });
      expect(title).toBe('Figs');
    },
  ));
});
