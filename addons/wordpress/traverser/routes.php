<?php

/** The REST routes below traverser/v1. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

function register_routes(): void
{
    $id = ['type' => 'integer', 'minimum' => 1];
    $paging = [
        'page' => ['type' => 'integer', 'minimum' => 1, 'maximum' => 1_000_000, 'default' => 1],
        'per_page' => ['type' => 'integer', 'minimum' => 1, 'maximum' => 100],
    ];
    $address = [
        'path' => ['type' => 'string', 'pattern' => '^/', 'default' => '/'],
        ...array_fill_keys(ID_PARAMS, $id),
    ];

    add_reader('/resolve', resolve(...), [...$address, ...$paging, 'password' => ['type' => 'string']]);
    add_reader('/children', children(...), [...$address, ...$paging]);
    add_reader('/posts', fn (WP_REST_Request $request) => collection('/wp/v2/posts', $request, 'post'));
    add_reader('/search', fn (WP_REST_Request $request) => collection('/wp/v2/search', $request));
    add_reader('/menu', menu(...), ['name' => ['type' => 'string', 'required' => true]]);
    register_rest_route('traverser/v1', '/preview', [
        'methods' => 'POST',
        'callback' => fn (): array => ['token' => issue_token(wp_get_current_user())],
        'permission_callback' => fn (): bool => current_user_can('edit_posts') || current_user_can('edit_pages'),
    ]);
}

/**
 * Anyone may ask. WordPress's own controllers decide on each post, for the user or the preview's editor.
 *
 * @param callable(WP_REST_Request): (WP_REST_Response|WP_Error|array<string, mixed>) $read
 * @param array<string, array<string, mixed>> $args
 */
function add_reader(string $route, callable $read, array $args = []): void
{
    $callback = function (WP_REST_Request $request) use ($read): WP_REST_Response {
        // The status is a field of its own, and a form would save the prefix with the title.
        add_filter('private_title_format', fn (): string => '%s');
        add_filter('protected_title_format', fn (): string => '%s');
        add_filter('posts_orderby', order_stably(...));
        $result = begin_preview($request) ?? $read($request);
        $response = is_wp_error($result) ? rest_convert_error_to_response($result) : rest_ensure_response($result);
        $response->header('Vary', PREVIEW_HEADER);
        return $response;
    };
    register_rest_route('traverser/v1', $route, [
        'methods' => 'GET',
        'callback' => $callback,
        'permission_callback' => '__return_true',
        'args' => $args,
    ]);
}

/** Gives `{ post }`, `{ archive, items, total, pages }` or `{ redirect }`. */
function resolve(WP_REST_Request $request): WP_REST_Response|WP_Error|array
{
    $found = find_requested($request);
    if ($found instanceof WP_Post) {
        return post_response($found, $request['password']);
    }
    if ($found) {
        return archive($found, $request);
    }
    $redirect = requested_id($request) ? null : redirect_for($request['path']);
    return $redirect ? ['redirect' => $redirect] : not_found();
}

/** The same for what is missing and what is hidden, so that it tells nothing of drafts. */
function not_found(): WP_Error
{
    return new WP_Error('traverser_not_found', 'Nothing is at this address.', ['status' => 404]);
}

/** @return array{lang: string, noindex: bool} */
function site_fields(): array
{
    return ['lang' => get_bloginfo('language'), 'noindex' => !get_option('blog_public')];
}
