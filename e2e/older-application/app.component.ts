import { Component } from '@angular/core';
import { Traverser } from 'angular-traversal';
import { Session } from './session';
import { AddComponent } from './views/add.component';
import { DocumentComponent } from './views/document.component';
import { EditComponent } from './views/edit.component';
import { HomeComponent } from './views/home.component';
import { ListingComponent } from './views/listing.component';
import { LoginComponent } from './views/login.component';
import { SearchComponent } from './views/search.component';
import { PlaceComponent } from './views/place.component';

@Component({
  selector: 'app-root',
  standalone: false,
  templateUrl: './app.component.html',
  styleUrls: ['./app.component.css'],
})
export class AppComponent {
  isLoading = false;
  text = '';

  constructor(
    public session: Session,
    private traverser: Traverser,
  ) {
    traverser.addView('view', '', HomeComponent);
    traverser.addView('view', 'Folder', ListingComponent);
    traverser.addView('view', 'Document', DocumentComponent);
    traverser.addView('preview', 'Document', DocumentComponent);
    traverser.addView('add', 'Folder', AddComponent);
    traverser.addView('edit', '*', EditComponent);
    traverser.addView('login', '*', LoginComponent);
    traverser.addView('search', '*', SearchComponent);
    traverser.addTile('place', '*', PlaceComponent);
    session.openRequests.subscribe((count) => (this.isLoading = count > 0));
  }

  search(): void {
    this.traverser.traverse(`/@@search?text=${encodeURIComponent(this.text)}`);
  }
}
