-- A dump of a database of version 1, as that version's server wrote it: the samples, a login as
-- `basic`, and a page with two revisions. Never change it.
PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE revisions (
    name TEXT NOT NULL,
    revision INTEGER NOT NULL,
    title TEXT NOT NULL,
    text TEXT NOT NULL,
    author TEXT NOT NULL REFERENCES users,
    modified TEXT NOT NULL,
    PRIMARY KEY (name, revision)
  );
INSERT INTO "revisions" VALUES('FrontPage',1,'Welcome to the wiki','Every page here is a resource, and every tab above is a view of it. No route names either.

## Things to try

1. Follow a link. Any word in `CamelCase` is one: HowItWorks, MarkdownGuide.
2. Follow YourFirstPage. Until someone writes it, its not-found view offers to create it.
3. Log in as `basic`. The SandBox gains an **Edit** tab, and this page does not.
4. Edit one page in two tabs, and save both. The second gets a conflict and keeps its text.
5. Ask [why this page may or may not be edited](/wiki/FrontPage/@@explain/edit).

## Who may do what

| Who | Read | Add a page | Change a page |
| --- | --- | --- | --- |
| Anyone | yes | no | no |
| `basic` | yes | yes | their own |
| `editor` | yes | yes | any |
','editor','2026-12-24T05:36:50.193Z');
INSERT INTO "revisions" VALUES('HowItWorks',1,'How it works','The address `/wiki/SandBox/@@edit` names a context, the SandBox, and a view, `edit`.

## Views

```ts
withViews([
  { for: ''Page'', component: PageView, wrapper: PageFrame },
  { name: ''edit'', for: ''Page'', component: EditView, wrapper: PageFrame, permission: ''edit'' },
]);
```

The wrapper stays alive from view to view, and takes its tabs from `injectViews()`.

## Permissions

Each context lists what its reader may do, so the whole policy is one line.

```ts
withPermissions((permission, { context }) => context.permissions.includes(permission));
```

> A policy only hides views. The server checks every write itself.

## Saving

`traverser.save()` shows a change at once, and takes it back if the server refuses. The form
sends the ETag of the revision that it began with, so nobody overwrites what they have not seen.
','editor','2026-12-24T05:36:50.194Z');
INSERT INTO "revisions" VALUES('MarkdownGuide',1,'Markdown guide','| Write | Get |
| --- | --- |
| `**bold**`, `*italic*` | **bold**, *italic* |
| `SandBox` | SandBox |
| `[any words](SandBox)` | [any words](SandBox) |
| `<b>HTML</b>` | <b>HTML</b> |

Begin a line with `##` for a heading, `-` for a list, or `>` for a quotation.
A word between backticks, such as `JavaScript`, is code and links nowhere.
','editor','2026-12-24T05:36:50.194Z');
INSERT INTO "revisions" VALUES('SandBox',1,'Sandbox','This page belongs to `basic`, so both accounts may change it. The MarkdownGuide shows how.
','basic','2026-12-24T05:36:50.194Z');
INSERT INTO "revisions" VALUES('Café',1,'Zoë''s café','First.','basic','2026-12-24T05:36:50.795Z');
INSERT INTO "revisions" VALUES('Café',2,'Zoë''s café','Second, with 😀.','basic','2026-12-24T05:36:50.825Z');
CREATE TABLE sessions (
    token_hash TEXT PRIMARY KEY,
    user TEXT NOT NULL REFERENCES users,
    expires INTEGER NOT NULL
  );
INSERT INTO "sessions" VALUES('a43cd126f04124bde88272ef42eda66eb29a03f1d8fea7db9897c54754fd73f9','basic',1798695410774);
CREATE TABLE users (
    name TEXT PRIMARY KEY,
    role TEXT NOT NULL CHECK (role IN ('editor', 'basic')),
    password_hash TEXT NOT NULL
  );
INSERT INTO "users" VALUES('editor','editor','scrypt:cf950629ec0e5c35bb91072560747f90:7cc0f4d78be20ac2313b3b6304d12ccdc6c1df7f30fd4c3a43626e2d9a4ede11dfb720ff9a0be917da6b0eb00ad0b69ecd16f7153782c7d222669246b3e769f5');
INSERT INTO "users" VALUES('basic','basic','scrypt:7d38e0a2d63873d33c88bc900f5948bb:9db6ca0d91b1f8fbda3adbedca674624906a12968e294eb0e73e838373d3fab3e92923203aadf32bc5adaf4f4e96dc85b3a6c0b0fc2767019bb6296407c52525');
COMMIT;
PRAGMA user_version = 1;
