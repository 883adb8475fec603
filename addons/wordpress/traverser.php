<?php

/**
 * Plugin Name: ngrx-traverser
 * Description: Gives a page by its path in one request, with previews, menus and conflict detection.
 * Requires at least: 6.1
 * Requires PHP: 8.1
 * License: MIT
 */

declare(strict_types=1);

namespace NgrxTraverser;

defined('ABSPATH') || exit;

foreach (['blocks', 'conflicts', 'lists', 'menus', 'paths', 'posts', 'preview', 'redirects', 'routes'] as $part) {
    require_once __DIR__ . "/traverser/$part.php";
}
unset($part);

add_action('rest_api_init', register_routes(...));
add_filter('rest_allowed_cors_headers', fn (array $names): array => [
    ...$names,
    'Cache-Control',
    'If-Match',
    PREVIEW_HEADER,
]);
add_filter('rest_exposed_cors_headers', fn (array $names): array => [...$names, 'ETag']);

add_filter('rest_dispatch_request', check_version(...), 10, 4);
add_filter('rest_request_after_callbacks', finish_write(...), 10, 3);

add_action('pre_post_update', note_path(...));
add_action('wp_after_insert_post', forget_current_path(...));

// Without the application's URL, WordPress keeps its own previews.
if (defined('TRAVERSER_APP_URL')) {
    add_filter('preview_post_link', preview_link(...), 10, 2);
    add_action('admin_post_traverser_preview', fn () => open_preview(absint($_GET['post'] ?? 0)));
    add_action('admin_post_nopriv_traverser_preview', fn () => auth_redirect());
    // The block editor makes the link of a saved draft by itself.
    add_action('template_redirect', redirect_own_preview(...), 1);
}
