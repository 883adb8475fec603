import { HTTP_INTERCEPTORS } from '@angular/common/http';
import { NgModule, provideZoneChangeDetection } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { BrowserModule } from '@angular/platform-browser';
import { BACKEND_BASE_URL, Marker, Resolver, TraversalModule } from 'angular-traversal';
import { ApiInterceptor } from './api.interceptor';
import { AppComponent } from './app.component';
import { ContentResolver, TypeMarker } from './traversal';
import { AddComponent } from './views/add.component';
import { DocumentComponent } from './views/document.component';
import { EditComponent } from './views/edit.component';
import { HomeComponent } from './views/home.component';
import { ListingComponent } from './views/listing.component';
import { LoginComponent } from './views/login.component';
import { SearchComponent } from './views/search.component';
import { PlaceComponent } from './views/place.component';

@NgModule({
  declarations: [
    AppComponent,
    AddComponent,
    DocumentComponent,
    EditComponent,
    HomeComponent,
    ListingComponent,
    LoginComponent,
    SearchComponent,
    PlaceComponent,
  ],
  // `TraversalModule` is all the HTTP set-up that there is.
  imports: [BrowserModule, FormsModule, TraversalModule],
  providers: [
    provideZoneChangeDetection(),
    { provide: HTTP_INTERCEPTORS, useClass: ApiInterceptor, multi: true },
    { provide: BACKEND_BASE_URL, useValue: '/api' },
    { provide: Resolver, useClass: ContentResolver },
    { provide: Marker, useClass: TypeMarker },
  ],
  bootstrap: [AppComponent],
})
export class AppModule {}
