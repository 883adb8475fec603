import { type Content, FRONT_PAGE } from '../../model/wiki';

/** What a new wiki holds. */
export const SAMPLE_PAGES: readonly (Content & { name: string; owner: string })[] = [
  {
    name: FRONT_PAGE,
    owner: 'editor',
    title: 'Welcome to the wiki',
    text: `Every page here is a resource, and every tab above is a view of it. No route names either.

## Things to try

1. Follow a link. Any word in \`CamelCase\` is one: HowItWorks, MarkdownGuide.
2. Follow YourFirstPage. Until someone writes it, its not-found view offers to create it.
3. Log in as \`basic\`. The SandBox gains an **Edit** tab, and this page does not.
4. Edit one page in two tabs, and save both. The second gets a conflict and keeps its text.
5. Add a picture to the SandBox, and rename it. The links here keep working.
6. Stop the server, reload, and edit a page that you have seen. It is sent when the server is back.
7. Ask [why this page may or may not be edited](/wiki/FrontPage/@@explain/edit).

## Who may do what

| Who | Read | Add a page | Change a page |
| --- | --- | --- | --- |
| Anyone | yes | no | no |
| \`basic\` | yes | yes | their own |
| \`editor\` | yes | yes | any |
`,
  },
  {
    name: 'HowItWorks',
    owner: 'editor',
    title: 'How it works',
    text: `The address \`/wiki/SandBox/@@edit\` names a context, the SandBox, and a view, \`edit\`.

## Views

\`\`\`ts
withViews([
  { for: 'Page', component: PageView, wrapper: PageFrame },
  { name: 'edit', for: 'Page', component: EditView, wrapper: PageFrame, permission: 'edit' },
]);
\`\`\`

The wrapper stays alive from view to view, and takes its tabs from \`injectViews()\`.

## Permissions

Each context lists what its reader may do, so the whole policy is one line.

\`\`\`ts
withPermissions((permission, { context }) => context.permissions.includes(permission));
\`\`\`

> A policy only hides views. The server checks every write itself.

## Saving

\`traverser.save()\` shows a change at once, and takes it back if the server refuses. The form
sends the ETag of the revision that it began with, so nobody overwrites what they have not seen.
`,
  },
  {
    name: 'MarkdownGuide',
    owner: 'editor',
    title: 'Markdown guide',
    text: `| Write | Get |
| --- | --- |
| \`**bold**\`, \`*italic*\` | **bold**, *italic* |
| \`SandBox\` | SandBox |
| \`[any words](SandBox)\` | [any words](SandBox) |
| \`<b>HTML</b>\` | <b>HTML</b> |

Begin a line with \`##\` for a heading, \`-\` for a list, or \`>\` for a quotation.
A word between backticks, such as \`JavaScript\`, is code and links nowhere.
`,
  },
  {
    name: 'SandBox',
    owner: 'basic',
    title: 'Sandbox',
    text: 'This page belongs to `basic`, so both accounts may change it. The MarkdownGuide shows how.\n',
  },
];
