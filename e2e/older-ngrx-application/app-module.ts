import { CommonModule } from '@angular/common';
import { HttpClientModule } from '@angular/common/http';
import { NgModule, provideZoneChangeDetection } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { StateTraverserModule } from '@guillotinaweb/ngx-state-traverser';
import { EffectsModule } from '@ngrx/effects';
import { StoreModule } from '@ngrx/store';
import {
  BACKEND_BASE_URL,
  Marker,
  NAVIGATION_PREFIX,
  Normalizer,
  Resolver,
  TraversalModule,
} from 'angular-traversal';
import { BehaviorSubject } from 'rxjs';
import { AppComponent } from './app.component';
import { ApiNormalizer, ApiResolver, TypeMarker } from './backend';
import { TitleEffects } from './title.effects';
import { DocumentComponent, FolderComponent, PathTileComponent } from './views';

@NgModule({
  declarations: [AppComponent, DocumentComponent, FolderComponent, PathTileComponent],
  imports: [
    BrowserModule,
    CommonModule,
    HttpClientModule,
    StoreModule.forRoot({}),
    EffectsModule.forRoot([TitleEffects]),
    TraversalModule,
    StateTraverserModule,
  ],
  providers: [
    provideZoneChangeDetection(),
    { provide: Resolver, useClass: ApiResolver },
    { provide: Marker, useClass: TypeMarker },
    { provide: Normalizer, useClass: ApiNormalizer },
    { provide: BACKEND_BASE_URL, useValue: '/api' },
    { provide: NAVIGATION_PREFIX, useValue: new BehaviorSubject('/en') },
  ],
  bootstrap: [AppComponent],
})
export class AppModule {}
