<?php

/** Previews. A token lets the routes of this plugin, and no others, read as one editor for a while. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_User;

const PREVIEW_HEADER = 'X-Traverser-Preview';

function issue_token(WP_User $user): string
{
    return sign_token($user, time() + (int) apply_filters('traverser_preview_seconds', HOUR_IN_SECONDS));
}

/** With the password's hash in it, a new password ends the user's previews. */
function sign_token(WP_User $user, int $expiry): string
{
    $claim = "$user->ID.$expiry";
    return "$claim." . hash_hmac('sha256', "traverser-preview|$claim|$user->user_pass", wp_salt('auth'));
}

/** Makes the token's editor the current user. It gives an error for a token that is not valid. */
function begin_preview(WP_REST_Request $request): ?WP_Error
{
    $token = $request->get_header(PREVIEW_HEADER);
    if ($token === null) {
        return null;
    }
    add_filter('rest_send_nocache_headers', '__return_true');
    add_filter('nocache_headers', fn (array $headers): array => [...$headers, 'Cache-Control' => 'no-store, private']);

    [$id, $expiry] = array_map('intval', explode('.', "$token."));
    $user = get_userdata($id);
    if (!$user || $expiry < time() || !hash_equals(sign_token($user, $expiry), $token)) {
        $message = 'The preview has expired. Open it again from WordPress.';
        return new WP_Error('traverser_preview_expired', $message, ['status' => 401]);
    }
    wp_set_current_user($user->ID);
    do_action('traverser_preview', $user);
    return null;
}

function is_previewing(): bool
{
    return did_action('traverser_preview') > 0;
}

/** The editor's changes to a post that are not saved yet. */
function autosave_of(WP_Post $post): ?WP_Post
{
    if (!is_previewing() || !current_user_can('edit_post', $post->ID)) {
        return null;
    }
    $autosave = wp_get_post_autosave($post->ID, get_current_user_id());
    return $autosave && $autosave->post_modified > $post->post_modified ? $autosave : null;
}

/**
 * @param array<string, mixed> $data a post as the REST API gives it
 * @return array<string, mixed>
 */
function with_autosave(array $data): array
{
    $post = is_previewing() && isset($data['id']) ? get_post($data['id']) : null;
    $autosave = $post ? autosave_of($post) : null;
    if (!$autosave) {
        return $data;
    }
    $data['title']['rendered'] = title_of($post);
    if (isset($data['content']) && !post_password_required($post)) {
        $data['content']['rendered'] = apply_filters('the_content', $autosave->post_content);
    }
    if (isset($data['excerpt']) && !post_password_required($post)) {
        $data['excerpt']['rendered'] = apply_filters('the_excerpt', get_the_excerpt($autosave));
    }
    return $data;
}

/** The link has no token yet, so it does not expire while the editor writes. */
function preview_link(string $link, WP_Post $post): string
{
    return admin_url("admin-post.php?action=traverser_preview&post=$post->ID");
}

function redirect_own_preview(): void
{
    if (is_preview() && current_user_can('edit_post', get_queried_object_id())) {
        open_preview(get_queried_object_id());
    }
}

function open_preview(int $id): never
{
    if (!$id || !current_user_can('edit_post', $id)) {
        wp_die('You may not preview this post.', 403);
    }
    // A plugin may point a permalink at another site, and the token must not go there.
    [$link, $home] = [get_permalink($id), home_url('/')];
    $path = str_starts_with($link, $home) ? substr($link, strlen($home)) : "?p=$id";
    $page = trailingslashit(TRAVERSER_APP_URL) . $path;
    nocache_headers();
    wp_redirect(add_query_arg('preview', issue_token(wp_get_current_user()), $page));
    exit;
}
