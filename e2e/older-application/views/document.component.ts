import { HttpErrorResponse } from '@angular/common/http';
import { Component, OnDestroy, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { Subject } from 'rxjs';
import { takeUntil } from 'rxjs/operators';
import { Content, ContentService } from '../content.service';

@Component({
  selector: 'app-document',
  standalone: false,
  template: `
    <h1>{{ context?.title }}</h1>
    <p id="text">{{ context?.text }}</p>
    <p id="sharing">{{ sharing }}</p>
    <button (click)="showSharing()">Sharing</button>
    <button traverseTo="./@@edit?field=title">Edit</button>
    <button *ngIf="!isPreview" traverseTo="./@@preview">Preview</button>
    <button *ngIf="isPreview" traverseTo=".">Close</button>
    <button *ngIf="isPreview" (click)="publish()">Publish</button>
    <button traverseTo="..">Up</button>
  `,
})
export class DocumentComponent implements OnInit, OnDestroy {
  context?: Content;
  isPreview = false;
  sharing = '';
  private destroyed = new Subject<void>();

  constructor(
    private traverser: Traverser,
    private content: ContentService,
  ) {}

  ngOnInit(): void {
    this.traverser.target.pipe(takeUntil(this.destroyed)).subscribe((target) => {
      this.context = target.context as Content;
      this.isPreview = target.view === 'preview';
    });
  }

  ngOnDestroy(): void {
    this.destroyed.next();
  }

  showSharing(): void {
    this.traverser.resolve('.', 'sharing').subscribe({
      next: ({ readers }) => (this.sharing = `Shared with ${readers}`),
      error: (error: HttpErrorResponse) => (this.sharing = `Refused with ${error.status}`),
    });
  }

  publish(): void {
    this.content.publishDraft().subscribe(() => this.traverser.traverse('.'));
  }
}
