import { Component, OnInit } from '@angular/core';
import { Traverser } from 'angular-traversal';

@Component({
  selector: 'app-place',
  standalone: false,
  template: `{{ text }}`,
})
export class PlaceComponent implements OnInit {
  text = '';

  constructor(private traverser: Traverser) {}

  ngOnInit(): void {
    const { contextPath } = this.traverser.tilesContexts['place'].getValue();
    setTimeout(() => (this.text = `You are at ${contextPath}`));
  }
}
