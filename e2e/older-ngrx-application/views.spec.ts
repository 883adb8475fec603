import { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { StoreModule } from '@ngrx/store';
import { TraversalModule } from 'angular-traversal';
import { AppModule } from './app-module';
import { FolderComponent } from './views';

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
