<?php

/** Makes saves and deletes through the REST API obey If-Match. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Response;

/** Covers what an editor can set. The time alone would miss two saves in one second. */
function version_of(WP_Post $post): string
{
    $metaKeys = [
        '_thumbnail_id',
        '_wp_page_template',
        '_wp_attachment_image_alt',
        ...array_keys(get_registered_meta_keys('post') + get_registered_meta_keys('post', $post->post_type)),
    ];
    $fields = get_object_vars($post);
    unset($fields['comment_count'], $fields['filter']);
    ksort($fields);
    return wp_hash(serialize([
        array_map('strval', array_filter($fields, 'is_scalar')),
        array_map(fn (string $key): mixed => get_post_meta($post->ID, $key), $metaKeys),
        wp_get_object_terms($post->ID, get_object_taxonomies($post), ['fields' => 'tt_ids', 'orderby' => 'term_id']),
    ]));
}

/** @param array<string, mixed> $handler */
function written_id(array $handler, WP_REST_Request $request): int
{
    [$controller, $method] = is_array($handler['callback']) ? $handler['callback'] : [null, null];
    $isWrite = $controller instanceof WP_REST_Posts_Controller
        && in_array($method, ['update_item', 'delete_item'], true);
    return $isWrite ? (int) $request['id'] : 0;
}

/** Names of locks are shared by all databases of a server, and have at most 64 characters. */
function lock_name(int $id): string
{
    global $wpdb;
    return 'traverser:' . md5(DB_NAME . "/$wpdb->posts/$id");
}

/**
 * Runs after the check of permissions. The lock keeps two writes from both passing on one version.
 *
 * @param array<string, mixed> $handler
 */
function check_version(mixed $result, WP_REST_Request $request, string $route, array $handler): mixed
{
    global $wpdb;
    $id = written_id($handler, $request);
    if ($result !== null || !$id) {
        return $result;
    }
    if ($wpdb->get_var($wpdb->prepare('SELECT GET_LOCK(%s, 10)', lock_name($id))) === '0') {
        return new WP_Error('traverser_busy', 'Another write to this post is under way.', ['status' => 503]);
    }
    $condition = $request->get_header('If-Match') ?? '*';
    if ($condition === '*') {
        return null;
    }
    // The post was read before the lock was ours.
    wp_cache_delete($id, 'posts');
    wp_cache_delete($id, 'post_meta');
    $post = get_post($id);
    // A proxy that compresses may add to an ETag, before the quote or at the end.
    return $post && str_contains($condition, '"' . version_of($post))
        ? null
        : new WP_Error('traverser_conflict', 'The post has changed since it was loaded.', ['status' => 412]);
}

/** @param array<string, mixed> $handler */
function finish_write(mixed $response, array $handler, WP_REST_Request $request): mixed
{
    global $wpdb;
    $id = written_id($handler, $request);
    if (!$id) {
        return $response;
    }
    $post = get_post($id);
    if ($post && $response instanceof WP_REST_Response) {
        $response->header('ETag', '"' . version_of($post) . '"');
    }
    $wpdb->query($wpdb->prepare('SELECT RELEASE_LOCK(%s)', lock_name($id)));
    return $response;
}
