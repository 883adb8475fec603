<?php

/** Archives, children and the collections of the REST API, as { items, total, pages }. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_Post_Type;
use WP_Query;
use WP_REST_Request;
use WP_Term;
use WP_User;

const DRAFT_STATUSES = ['draft', 'pending', 'future', 'private'];

/** Where posts tie, the database may order them anew for each page, which repeats some and loses others. */
function order_stably(string $order): string
{
    global $wpdb;
    return $order ? "$order, $wpdb->posts.ID ASC" : $order;
}

/** @return array<string, mixed>|WP_Error */
function archive(WP_Query $query, WP_REST_Request $request): array|WP_Error
{
    $subject = subject_of($query, $request['path']);
    if (!$subject) {
        return not_found();
    }
    // Given as it was asked for, the query of the posts page would find that page alone.
    $list = listing($query->is_home ? ['post_type' => 'post'] : $query->query, $request);
    if (is_wp_error($list) || ($query->is_date && !$list['total'])) {
        return not_found();
    }
    return ['archive' => [...$subject, ...site_fields()], ...$list];
}

/** @return array<string, mixed>|null what an archive is about, if that exists and may be shown */
function subject_of(WP_Query $query, string $path): ?array
{
    if ($query->is_date) {
        $parts = array_filter([$query->get('year'), $query->get('monthnum'), $query->get('day')]);
        $title = implode('-', array_map(fn (int $part): string => sprintf('%02d', $part), $parts));
        return ['kind' => 'date', 'title' => $title, 'link' => home_url($path)];
    }
    if ($query->is_home && !$query->is_posts_page) {
        $about = ['title' => get_bloginfo('name'), 'description' => get_bloginfo('description')];
        return ['kind' => 'posts', ...$about, 'link' => home_url('/')];
    }
    $object = $query->is_author ? get_user_by('slug', $query->get('author_name')) : $query->get_queried_object();
    return match (true) {
        $object instanceof WP_Post && is_readable_post($object) => ['kind' => 'posts', ...post_crumb($object)],
        $object instanceof WP_Term && is_taxonomy_viewable($object->taxonomy) => [
            'kind' => $object->taxonomy === 'post_tag' ? 'tag' : $object->taxonomy,
            ...term_crumb($object),
            'description' => $object->description,
            'ancestors' => array_map(
                fn (int $id): array => term_crumb(get_term($id)),
                array_reverse(get_ancestors($object->term_id, $object->taxonomy, 'taxonomy')),
            ),
        ],
        // As in the REST API, only those who have published are known to the public.
        $object instanceof WP_User && count_user_posts($object->ID, 'post', true) > 0 => [
            'kind' => 'author',
            'id' => $object->ID,
            'title' => $object->display_name,
            'description' => $object->description,
            'link' => get_author_posts_url($object->ID),
        ],
        $object instanceof WP_Post_Type && $object->show_in_rest => [
            'kind' => "archive:$object->name",
            'title' => $object->label,
            'description' => $object->description,
            'link' => get_post_type_archive_link($object->name),
        ],
        default => null,
    };
}

/** @return array{id: int, title: string, link: string} */
function term_crumb(WP_Term $term): array
{
    return ['id' => $term->term_id, 'title' => $term->name, 'link' => get_term_link($term)];
}

/** @return array<string, mixed>|WP_Error */
function children(WP_REST_Request $request): array|WP_Error
{
    $isTop = $request['path'] === '/' && !requested_id($request);
    $parent = $isTop ? null : find_requested($request);
    if ($parent instanceof WP_Query && $parent->is_posts_page) {
        $parent = $parent->get_queried_object();
    }
    if (!$isTop && !($parent instanceof WP_Post && is_readable_post($parent))) {
        return not_found();
    }
    return listing([
        'post_type' => $parent->post_type ?? 'page',
        'post_parent' => $parent->ID ?? 0,
        'orderby' => ['menu_order' => 'ASC', 'title' => 'ASC'],
    ], $request);
}

/**
 * @param array<string, mixed> $vars
 * @return array{items: list<array<string, mixed>>, total: int, pages: int}|WP_Error
 */
function listing(array $vars, WP_REST_Request $request): array|WP_Error
{
    $query = new WP_Query([
        ...$vars,
        // Without a status, WordPress adds the private posts that the user may read.
        ...(is_previewing() ? ['post_status' => ['publish', ...DRAFT_STATUSES]] : []),
        'paged' => $request['page'],
        'posts_per_page' => $request['per_page'] ?? get_option('posts_per_page'),
        'ignore_sticky_posts' => true,
    ]);
    if (!$query->posts && $request['page'] > 1) {
        return not_found();
    }
    $items = array_filter(array_map(rest_post(...), $query->posts), 'is_array');
    return [
        'items' => array_map(summary(...), array_values($items)),
        'total' => $query->found_posts,
        'pages' => (int) $query->max_num_pages,
    ];
}

/**
 * Passes a request on to a collection of the REST API.
 *
 * @param string|null $type the type of post whose drafts a preview adds
 * @return array{items: list<array<string, mixed>>, total: int, pages: int}|WP_Error
 */
function collection(string $route, WP_REST_Request $request, ?string $type = null): array|WP_Error
{
    $hasDrafts = $type && is_previewing() && current_user_can(get_post_type_object($type)->cap->edit_posts);
    $statuses = $hasDrafts ? ['status' => ['publish', ...DRAFT_STATUSES]] : [];
    $response = rest_get($route, [...$statuses, ...$request->get_query_params()]);
    if (is_wp_error($response)) {
        return $response;
    }
    $headers = $response->get_headers();
    return [
        'items' => $type ? array_map(summary(...), rest_data($response)) : $response->get_data(),
        'total' => (int) $headers['X-WP-Total'],
        'pages' => (int) $headers['X-WP-TotalPages'],
    ];
}

/**
 * @param array<string, mixed> $data
 * @return array<string, mixed>
 */
function summary(array $data): array
{
    unset($data['content']);
    return with_autosave($data);
}
