<?php

/** Fills an empty WordPress with the pages of the demo's site. */

declare(strict_types=1);

[, $site, $demo] = $argv;
require "$site/wp-load.php";
require ABSPATH . 'wp-admin/includes/admin.php';

wp_set_current_user(1);
update_option('blogname', 'Riverside Garden');

$images = [];
foreach (glob("$demo/public/pictures/*") as $picture) {
    $name = basename($picture);
    $copy = wp_tempnam($name);
    copy($picture, $copy);
    // An attachment would take its name as a slug.
    $images[$name] = media_handle_sideload(['name' => "picture-$name", 'tmp_name' => $copy]);
}

$block = fn (string $name, string $html, array $attributes = []): string =>
    get_comment_delimited_block_content($name, $attributes, $html) . "\n\n";
$richText = function (string $html) use ($block): string {
    $linked = preg_replace('/href="([^"]*)"/', 'href="' . home_url() . '$1/"', $html);
    preg_match_all('#<(p|ul|ol)>.*?</\1>#s', $linked, $parts, PREG_SET_ORDER);
    return implode(array_map(fn (array $part): string => match ($part[1]) {
        'p' => $block('core/paragraph', $part[0]),
        'ul' => $block('core/list', $part[0]),
        'ol' => $block('core/list', $part[0], ['ordered' => true]),
    }, $parts));
};
$contentOf = function (array $blocks) use (&$contentOf, $block, $richText, $images): string {
    return implode(array_map(fn (object $data): string => match ($data->type) {
        'heading' => $block('core/heading', '<h2>' . esc_html($data->text) . '</h2>'),
        'text' => $richText($data->html),
        'image' => $block('core/image', sprintf(
            '<figure class="wp-block-image"><img src="%s" alt="%s" class="wp-image-%d"/></figure>',
            wp_get_attachment_url($images[$data->file]),
            esc_attr($data->alt),
            $images[$data->file],
        ), ['id' => $images[$data->file]]),
        'columns', 'column' =>
            $block("core/$data->type", "<div class=\"wp-block-$data->type\">{$contentOf($data->blocks)}</div>"),
        // The HTML is what a stock server gives.
        'callout' => $block('garden/callout', sprintf(
            '<div class="garden-callout"><h2>%s</h2><p>%s</p></div>',
            esc_html($data->title),
            esc_html($data->text),
        ), ['title' => $data->title, 'text' => $data->text]),
        'cards' => $block('garden/cards', '', ['title' => $data->title]),
    }, $blocks));
};

// WordPress would make `cafe` of `café`.
remove_filter('sanitize_title', 'sanitize_title_with_dashes');
add_filter('sanitize_title', fn (string $_, string $raw): string => sanitize_title_with_dashes($raw), 10, 2);

$ids = [];
foreach (json_decode(file_get_contents("$demo/model/garden-pages.json")) as $order => $page) {
    $ids[$page->path] = wp_insert_post(wp_slash([
        'post_type' => 'page',
        'post_status' => isset($page->isDraft) ? 'draft' : 'publish',
        'post_parent' => dirname($page->path) === '/' ? 0 : $ids[dirname($page->path)],
        'post_name' => basename($page->path) ?: 'home',
        'post_title' => $page->title,
        'post_excerpt' => $page->summary,
        'post_content' => $contentOf($page->blocks),
        'menu_order' => $order,
    ]));
}
update_option('show_on_front', 'page');
update_option('page_on_front', $ids['/']);
flush_rewrite_rules(false);
