<?php

/** Remembers the old paths of posts. WordPress itself does not for pages. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Post;

const OLD_PATH = '_traverser_old_path';
const MAX_DEPTH = 32;
const MAX_MOVES = 8;

/** Runs before each update, while the post still has its old permalink. */
function note_path(int $id): void
{
    $path = is_post_publicly_viewable($id) ? path_key(path_of(get_permalink($id))) : '/';
    if ($path !== '/') {
        // The last post to leave a path is the one that it leads to.
        delete_metadata('post', 0, OLD_PATH, $path, true);
        add_post_meta($id, OLD_PATH, $path);
    }
}

/** Most updates move nothing. */
function forget_current_path(int $id): void
{
    if (is_post_publicly_viewable($id)) {
        delete_post_meta($id, OLD_PATH, path_key(path_of(get_permalink($id))));
    }
}

/** Encoded, since the database takes `é` for `e`. */
function path_key(string $decoded): string
{
    return strtolower(implode('/', array_map('rawurlencode', explode('/', $decoded))));
}

/** @return array{to: string, permanent: bool}|null */
function redirect_for(string $path): ?array
{
    $path = '/' . trim(rawurldecode($path), '/');
    $post = moved_from($path, MAX_MOVES) ?? by_old_slug($path);
    $redirect = $post ? ['to' => get_permalink($post), 'permanent' => is_post_publicly_viewable($post)] : null;
    return apply_filters('traverser_redirect', $redirect, $path);
}

/** The post that had this path, by a move of its own or of a page above it. */
function moved_from(string $path, int $movesLeft): ?WP_Post
{
    global $wpdb;
    $segments = explode('/', $path);
    for ($count = min(count($segments), MAX_DEPTH); $count > 1 && $movesLeft > 0; $count--) {
        $id = $wpdb->get_var($wpdb->prepare(
            "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value = %s",
            OLD_PATH,
            path_key(implode('/', array_slice($segments, 0, $count))),
        ));
        $moved = $id ? get_post((int) $id) : null;
        if (!$moved) {
            continue;
        }
        if (!is_readable_post($moved)) {
            return null;
        }
        if ($count === count($segments)) {
            return $moved;
        }
        $now = implode('/', [path_of(get_permalink($moved)), ...array_slice($segments, $count)]);
        $found = find(path_key($now));
        return $found instanceof WP_Post ? $found : moved_from($now, $movesLeft - 1);
    }
    return null;
}

/** WordPress has kept these for posts, also from before this plugin. */
function by_old_slug(string $path): ?WP_Post
{
    $vars = query_vars_of(trim(path_key($path), '/'));
    $posts = empty($vars['name']) ? [] : get_posts([
        'post_type' => $vars['post_type'] ?? 'post',
        'meta_key' => '_wp_old_slug',
        'meta_value' => sanitize_title_for_query($vars['name']),
    ]);
    return array_values(array_filter($posts, is_readable_post(...)))[0] ?? null;
}
