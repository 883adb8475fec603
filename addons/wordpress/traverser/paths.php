<?php

/** Finds what a path means, by the rewrite rules of the site. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_MatchesMapRegex;
use WP_Post;
use WP_Query;
use WP_REST_Request;

/** What has no permalink yet, such as a draft, is named by one of these. */
const ID_PARAMS = ['p', 'page_id', 'attachment_id'];

/** Rules with these lead to feeds, sitemaps and parts of a post, which are no pages of the application. */
const OTHER_VARS = [
    'cpage', 'embed', 'error', 'favicon', 'feed', 'page', 'paged', 'rest_route', 'robots', 's',
    'sitemap', 'sitemap-stylesheet', 'tb',
];

function requested_id(WP_REST_Request $request): int
{
    $ids = array_filter(array_map($request->get_param(...), ID_PARAMS));
    return $request['path'] === '/' ? (int) reset($ids) : 0;
}

function find_requested(WP_REST_Request $request): WP_Post|WP_Query|null
{
    $id = requested_id($request);
    if (!$id) {
        return find($request['path']);
    }
    $post = get_post($id);
    return $post && is_readable_post($post) ? or_posts_page($post) : null;
}

/** Gives a post that the user may read, or the query of an archive, which has not run yet. */
function find(string $path): WP_Post|WP_Query|null
{
    $vars = query_vars_of(trim($path, '/'));
    if ($vars === null) {
        return null;
    }
    $query = new WP_Query();
    $query->parse_query($vars);
    if ($query->is_singular) {
        $post = $query->get_posts()[0] ?? null;
        return $post && is_readable_post($post) ? $post : null;
    }
    return $query->is_archive || $query->is_home ? $query : null;
}

function or_posts_page(WP_Post $post): WP_Post|WP_Query|null
{
    $isPostsPage = get_option('show_on_front') === 'page' && $post->ID === (int) get_option('page_for_posts');
    return $isPostsPage ? find(path_of(get_permalink($post))) : $post;
}

/**
 * `WP::parse_request` cannot do this, since it reads the current request and would serve it again.
 *
 * @return array<string, string>|null
 */
function query_vars_of(string $path): ?array
{
    global $wp_rewrite;
    if ($path === '') {
        return [];
    }
    foreach ($wp_rewrite->wp_rewrite_rules() ?: [] as $pattern => $target) {
        if (!preg_match("#^$pattern#", $path, $matches) && !preg_match("#^$pattern#", urldecode($path), $matches)) {
            continue;
        }
        parse_str(WP_MatchesMapRegex::apply(preg_replace('/^.*\?/', '', $target), $matches), $vars);
        $vars = array_filter($vars, fn (mixed $value): bool => $value !== '');
        // The rule for pages matches any path, so later rules count where there is no such page.
        if ($wp_rewrite->use_verbose_page_rules && isset($vars['pagename']) && !get_page_by_path($vars['pagename'])) {
            continue;
        }
        return public_vars(wp_resolve_numeric_slug_conflicts($vars));
    }
    return null;
}

/**
 * @param array<string, string> $vars
 * @return array<string, string>|null
 */
function public_vars(array $vars): ?array
{
    global $wp;
    if (array_intersect_key(array_filter($vars), array_flip(OTHER_VARS))) {
        return null;
    }
    foreach (get_post_types([], 'objects') as $type) {
        if ($type->query_var && isset($vars[$type->query_var])) {
            $vars = [...$vars, 'post_type' => $type->name, 'name' => $vars[$type->query_var]];
        }
    }
    // Without any, the query would be that of the front page.
    return array_intersect_key($vars, array_flip($wp->public_query_vars)) ?: null;
}

/** The path of one of the site's URLs, decoded and without a final slash, so that two can be compared. */
function path_of(string $url): string
{
    $home = untrailingslashit((string) wp_parse_url(home_url(), PHP_URL_PATH));
    return '/' . trim(rawurldecode(substr((string) wp_parse_url($url, PHP_URL_PATH), strlen($home))), '/');
}
