/** A page or a term above the context, or a place that a list leads to. */
export interface WordPressLink {
  readonly id?: number;
  /** Plain text. */
  readonly title: string;
  /** A full URL, which `traverseTo` takes as it is. */
  readonly link: string;
}

/** A featured image, or the picture of an image block. */
export interface WordPressImage {
  readonly url: string;
  readonly alt: string;
  readonly srcset?: string;
  readonly sizes?: string;
  readonly width?: number;
  readonly height?: number;
  /** HTML. */
  readonly caption?: string;
  /** Where a click on it leads. */
  readonly link?: string;
}

/** What a block's component gets. */
export interface WordPressBlock<Attributes = Readonly<Record<string, unknown>>> {
  /** Such as `core/paragraph`. */
  readonly name: string;
  readonly attributes: Attributes;
  /** What WordPress renders for it, with the blocks inside. */
  readonly html: string;
  readonly blocks: readonly WordPressBlock[];
  /** Of `core/image`. */
  readonly image?: WordPressImage;
}

/** A post of any type as lists have it. The other fields of the REST API are there too. */
export interface WordPressSummary extends WordPressLink {
  readonly id: number;
  /** `page`, `post`, `attachment` or a type of the site's own. */
  readonly type: string;
  readonly slug: string;
  readonly status: string;
  /** In the site's time zone, which it does not name. */
  readonly date: string;
  /** HTML. */
  readonly excerpt: string;
  readonly image?: WordPressImage;
  /** Its path in the REST API, such as `/wp/v2/pages/7`. */
  readonly route: string;
}

/** The context of a page, a post or an attachment. */
export interface WordPressPost extends WordPressSummary {
  /** The rendered HTML, which has lost the comments that mark the blocks. */
  readonly content: string;
  /** For `<traverser-blocks>`. Without the add-on, all the content is one `core/freeform`. */
  readonly blocks: readonly WordPressBlock[];
  /** From the top down, without the context itself and those that the user may not read. */
  readonly ancestors: readonly WordPressLink[];
  /** It has a password, and `?password=` did not give it. */
  readonly isLocked: boolean;
}

/** One page of `@children`, `@posts` or `@search`. `injectPages` reads them all. */
export interface WordPressList<Item = WordPressSummary> {
  readonly items: readonly Item[];
  readonly total: number;
  /** The URL of the next page, if there is one. */
  readonly next?: string;
}

/** The context of a category, a tag, an author, a date or the latest posts. */
export interface WordPressArchive extends WordPressLink, WordPressList {
  /** `category`, `tag`, another taxonomy, `author`, `date`, `posts` or `archive:TYPE`. */
  readonly kind: string;
  /** HTML. */
  readonly description: string;
  readonly ancestors: readonly WordPressLink[];
}

/** One of the `items` of `/@menus/NAME`. */
export interface WordPressMenuItem extends WordPressLink {
  readonly items: readonly WordPressMenuItem[];
}
