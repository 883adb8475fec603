import { Target } from 'ngrx-traverser';
import { Head } from 'ngrx-traverser/content';
import { at, textAt } from '../shared/json';
import { WordPressSummary } from './contexts';
import { plainText } from './plain-text';

/** WordPress has no fields for search engines, so this uses the excerpt and the featured image. */
export function wordPressHead({ context, query }: Target): Head | undefined {
  const text = (name: string): string | undefined => textAt(context, name) || undefined;
  const link = text('link');
  // A list such as `@search` has no link.
  if (!link) return undefined;
  const page = text('kind') ? Number(query.get('page')) : 1;
  const isHidden =
    at(context, 'noindex') === true ||
    at(context, 'isLocked') === true ||
    query.has('password') ||
    !['publish', 'inherit', undefined].includes(text('status'));
  const timeOf = (name: string): string | undefined => text(name)?.concat('Z');
  const times = {
    'article:published_time': timeOf('date_gmt'),
    'article:modified_time': timeOf('modified_gmt'),
  };

  return {
    description: plainText(text('excerpt') ?? text('description')) || undefined,
    canonical: page > 1 ? `${link}?page=${page}` : link,
    image: (context as WordPressSummary).image,
    robots: isHidden ? 'noindex' : undefined,
    lang: text('lang'),
    openGraph: {
      title: text('title'),
      ...(text('type') === 'post' ? { type: 'article', ...times } : { type: 'website' }),
    },
  };
}
