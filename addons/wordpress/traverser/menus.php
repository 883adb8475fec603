<?php

/** Menus, which the REST API gives to administrators alone. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Error;
use WP_Post;
use WP_REST_Request;

/** @return array{items: list<array<string, mixed>>}|WP_Error */
function menu(WP_REST_Request $request): array|WP_Error
{
    $name = $request['name'];
    $menu = wp_get_nav_menu_object(get_nav_menu_locations()[$name] ?? $name);
    if (!$menu) {
        return not_found();
    }
    $items = array_filter(wp_get_nav_menu_items($menu) ?: [], is_shown_in_menu(...));
    return ['items' => menu_items_below(0, $items)];
}

/** An item stays in its menu when its page becomes a draft or private. */
function is_shown_in_menu(WP_Post $item): bool
{
    $post = $item->type === 'post_type' ? get_post((int) $item->object_id) : null;
    return !$post || is_post_publicly_viewable($post) || is_readable_post($post);
}

/**
 * @param array<WP_Post> $items
 * @return list<array<string, mixed>>
 */
function menu_items_below(int $parent, array $items): array
{
    $below = array_filter($items, fn (WP_Post $item): bool => (int) $item->menu_item_parent === $parent);
    return array_map(fn (WP_Post $item): array => [
        'id' => $item->ID,
        'title' => $item->title,
        'link' => $item->url,
        'items' => menu_items_below($item->ID, $items),
    ], array_values($below));
}
