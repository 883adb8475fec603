/** A page as lists, ancestors and choosers give it. */
export interface WagtailLink {
  readonly id: number;
  readonly title: string;
  readonly meta: {
    /** The model, such as `blog.Article`. */
    readonly type: string;
    /** Give it to `traverseTo` as it is. */
    readonly html_url: string;
    readonly locale?: string;
  };
}

/** What every page has. Extend it with the model's `api_fields`. */
export interface WagtailPage extends WagtailLink {
  readonly meta: WagtailLink['meta'] & {
    readonly slug: string;
    readonly seo_title: string;
    readonly search_description: string;
    readonly first_published_at: string | null;
    /** From the home page down to the parent, without those that the reader may not see. */
    readonly ancestors: readonly WagtailLink[];
    /** Only with the add-on. */
    readonly translations?: readonly WagtailLink[];
  };
}

/** The value of an image block. */
export interface WagtailImage {
  readonly id: number;
  readonly url: string;
  /** Only with the add-on. */
  readonly srcset?: string;
  readonly width: number;
  readonly height: number;
  /** Empty for a decorative image. */
  readonly alt: string;
}
