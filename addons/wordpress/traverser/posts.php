<?php

/** Describes posts of any type. The REST API of WordPress decides who may read them. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

function is_readable_post(WP_Post $post): bool
{
    return is_post_type_viewable($post->post_type)
        && !in_array($post->post_status, ['trash', 'auto-draft'], true)
        && !is_wp_error(rest_post($post, ['_fields' => 'id']));
}

/**
 * @param array<string, mixed> $params
 * @return array<string, mixed>|WP_Error
 */
function rest_post(WP_Post $post, array $params = []): array|WP_Error
{
    $route = rest_get_route_for_post($post);
    $response = $route ? rest_get($route, $params) : not_found();
    return is_wp_error($response) ? $response : rest_data($response);
}

/** @param array<string, mixed> $params */
function rest_get(string $route, array $params): WP_REST_Response|WP_Error
{
    $request = new WP_REST_Request('GET', $route);
    // The `edit` context has the passwords of posts, which a preview's token must not give.
    $request->set_query_params([...$params, 'context' => 'view']);
    $response = rest_do_request($request);
    return $response->as_error() ?? $response;
}

/** @return array<mixed> */
function rest_data(WP_REST_Response $response): array
{
    return rest_get_server()->response_to_data($response, ['wp:featuredmedia']);
}

function post_response(WP_Post $post, ?string $password): WP_REST_Response|WP_Error
{
    // A wrong password ends here.
    $data = rest_post($post, $password ? ['password' => $password] : []);
    if (is_wp_error($data)) {
        return $data;
    }
    $isLocked = post_password_required($post) && !$password;
    $ancestors = array_filter(
        array_map('get_post', array_reverse(get_post_ancestors($post))),
        fn (?WP_Post $above): bool => $above && is_readable_post($above),
    );
    $data = with_autosave($data);
    $content = (autosave_of($post) ?? $post)->post_content;
    // The content of media is their description.
    $rendered = $data['content']['rendered'] ?? $data['description']['rendered'] ?? '';
    $data = [
        ...$data,
        ...site_fields(),
        'ancestors' => array_map(post_crumb(...), array_values($ancestors)),
        'blocks' => $isLocked ? [] : blocks_of($post, $content, $rendered),
    ];
    // A write compares the first part alone. The second is for caches, since ancestors and blocks
    // can change without the post.
    $etag = sprintf('"%s.%s"', version_of($post), hash('crc32b', serialize($data)));
    return new WP_REST_Response(['post' => $data], 200, ['ETag' => $etag]);
}

/** @return array{id: int, title: string, link: string} */
function post_crumb(WP_Post $post): array
{
    return ['id' => $post->ID, 'title' => title_of($post), 'link' => get_permalink($post)];
}

function title_of(WP_Post $post): string
{
    $autosave = autosave_of($post);
    return $autosave ? apply_filters('the_title', $autosave->post_title, $post->ID) : get_the_title($post);
}
