// What applications of the older packages write, beside what the same signatures must still allow.
import { HttpClient, HttpParams } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  BasicHttpResolver,
  HttpParamsOptions,
  Marker,
  QueryParams,
  Resolver,
  Target,
  Traverser,
  withResolver,
} from 'ngrx-traverser';
import { map, Observable } from 'rxjs';

const traverser = inject(Traverser);

inject(Resolver)
  .resolve('/a', 'view')
  .subscribe((context) => context.title);
inject(Resolver)
  .resolve('/a', 'view')
  .pipe(map((context) => context.title));

const given = inject(Resolver).resolve('/a', 'view');
if ('then' in given) given.then((context) => context.title);

export class Promising extends Resolver {
  resolve(path: string): Promise<string> {
    return Promise.resolve(path);
  }
}

export class NotAsync extends Resolver {
  // @ts-expect-error A Resolver gives an Observable or a promise.
  resolve(path: string): string {
    return path;
  }
}

export class OwnHttp extends BasicHttpResolver {
  constructor(
    private http: HttpClient,
    private endpoint: string,
  ) {
    super(http, endpoint);
  }
}

withResolver(Resolver, { perView: true });
withResolver(Promising, { perView: true });
withResolver((path) => Promise.resolve(path.length));

export const markers: string | string[] = inject(Marker).mark({});

export class Frozen extends Marker {
  mark(): readonly string[] {
    return [];
  }
}

export const all: Observable<QueryParams> = traverser.getQueryParams();
traverser.getQueryParams<string>().subscribe((query): string => query['type']);
// @ts-expect-error A name may repeat, unless the caller says otherwise.
traverser.getQueryParams().subscribe((query): string => query['type']);

const options: HttpParamsOptions = { fromString: 'a=1' };
export const target: Target = { ...traverser.getEmptyTarget(), query: new HttpParams(options) };
traverser.traverseTo.next({ path: '/a', navigate: true });
traverser.canTraverse.subscribe((agrees): boolean => agrees);
