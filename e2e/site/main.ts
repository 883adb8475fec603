import { bootstrapApplication } from '@angular/platform-browser';
import { withRevalidation } from 'ngrx-traverser';
import { provideSite } from './providers';
import { Root } from './views';

// Only on request, or each change of focus would add to the requests that other tests count.
const features = location.search === '?revalidate' ? [withRevalidation()] : [];

bootstrapApplication(Root, { providers: provideSite(...features) }).catch((error: unknown) =>
  console.error(error),
);
