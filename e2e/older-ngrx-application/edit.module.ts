import { Component, NgModule } from '@angular/core';
import { Traverser, ViewMapping } from 'angular-traversal';

@Component({
  selector: 'app-edit',
  standalone: false,
  template: '<h1>Edit {{ traverser.target.getValue().context["title"] }}</h1>',
})
export class EditComponent {
  constructor(public traverser: Traverser) {}
}

@NgModule({ declarations: [EditComponent] })
export class EditModule {
  static traverserViews: ViewMapping[] = [{ name: 'edit', components: { '*': EditComponent } }];
}
