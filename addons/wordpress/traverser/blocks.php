<?php

/** The blocks of a post as a tree, each with the HTML that WordPress renders for it. */

declare(strict_types=1);

namespace NgrxTraverser;

use WP_Block_Type_Registry;
use WP_Post;

/**
 * @param string $rendered the post's content as the REST API gives it to this reader
 * @return list<array<string, mixed>>
 */
function blocks_of(WP_Post $post, string $content, string $rendered): array
{
    // Dynamic blocks and shortcodes read the current post.
    $GLOBALS['post'] = $post;
    setup_postdata($post);
    $blocks = describe_blocks(parse_blocks($content), []);

    // A plugin may withhold a part of the post, by `the_content` or by a shortcode around blocks.
    $readable = gist_of($rendered);
    foreach ($blocks as $block) {
        $embedded = do_shortcode($GLOBALS['wp_embed']->autoembed($block['html']));
        if (!str_contains($readable, gist_of($embedded))) {
            return [['name' => 'core/freeform', 'attributes' => (object) [], 'html' => $rendered, 'blocks' => []]];
        }
    }
    return $blocks;
}

/** The words and the names of the files in HTML, without what plugins merely restyle. */
function gist_of(string $html): string
{
    $named = preg_replace('#<(?:img|audio|video|source)\s[^>]*?src="[^"]*?([^"/?]*)[?"][^>]*>#i', '$1', $html);
    $text = html_entity_decode(wp_strip_all_tags($named ?? $html), ENT_QUOTES | ENT_HTML5);
    return strtolower(preg_replace('/[^\p{L}\p{N}]+/u', '', $text) ?? $text);
}

/**
 * @param list<array<string, mixed>> $parsed
 * @param list<int> $within the reusable blocks around these, since one may hold itself
 * @return list<array<string, mixed>>
 */
function describe_blocks(array $parsed, array $within): array
{
    $blocks = [];
    foreach ($parsed as $block) {
        $html = html_of($block);
        // Blank lines between blocks come as blocks too. One that is only attributes has no HTML by
        // nature; any other has been hidden by a plugin.
        $isOnlyAttributes = $block['blockName'] && !$block['innerBlocks'] && trim($block['innerHTML']) === '';
        if ($html === '' && !$isOnlyAttributes) {
            continue;
        }
        $blocks[] = [
            'name' => $block['blockName'] ?? 'core/freeform',
            'attributes' => (object) $block['attrs'],
            'html' => $html,
            'blocks' => $html === '' ? [] : inner_blocks($block, $within),
            ...($block['blockName'] === 'core/image' ? image_in($html) : []),
        ];
    }
    return $blocks;
}

/**
 * The filters of `the_content` that WordPress itself has. Those of plugins are for a whole post.
 *
 * @param array<string, mixed> $block
 */
function html_of(array $block): string
{
    $html = wptexturize(render_block($block));
    $html = do_shortcode(shortcode_unautop($block['blockName'] ? $html : wpautop($html)));
    return trim(wp_replace_insecure_home_url(convert_smilies(wp_filter_content_tags($html, 'the_content'))));
}

/**
 * @param array<string, mixed> $block
 * @param list<int> $within
 * @return list<array<string, mixed>>
 */
function inner_blocks(array $block, array $within): array
{
    $name = $block['blockName'] ?? '';
    if ($name === 'core/block') {
        $id = (int) ($block['attrs']['ref'] ?? 0);
        $isShown = !in_array($id, $within, true) && get_post_type($id) === 'wp_block'
            && get_post_status($id) === 'publish' && !get_post($id)->post_password;
        return $isShown ? describe_blocks(parse_blocks(get_post($id)->post_content), [...$within, $id]) : [];
    }
    // A block that PHP renders may repeat its children, or keep them from this reader.
    $open = apply_filters('traverser_open_blocks', ['core/cover', 'core/gallery', 'core/list', 'core/media-text']);
    $isDynamic = WP_Block_Type_Registry::get_instance()->get_registered($name)?->is_dynamic();
    return $isDynamic && !in_array($name, $open, true) ? [] : describe_blocks($block['innerBlocks'], $within);
}

/**
 * An image block keeps these in its HTML, and not in its attributes.
 *
 * @return array{image?: array<string, string|int>}
 */
function image_in(string $html): array
{
    $image = attributes_of('img', $html);
    if (empty($image['src'])) {
        return [];
    }
    preg_match('#<figcaption[^>]*>(.*)</figcaption>#s', $html, $caption);
    $fields = [
        'url' => $image['src'],
        'srcset' => $image['srcset'] ?? null,
        'sizes' => $image['sizes'] ?? null,
        'width' => (int) ($image['width'] ?? 0),
        'height' => (int) ($image['height'] ?? 0),
        'link' => attributes_of('a', (string) strstr($html, '<img', true))['href'] ?? null,
        'caption' => $caption[1] ?? null,
    ];
    return ['image' => [...array_filter($fields), 'alt' => $image['alt'] ?? '']];
}

/** @return array<string, string> those of the first such element, decoded */
function attributes_of(string $tag, string $html): array
{
    preg_match("/<$tag\\s((?:\"[^\"]*\"|'[^']*'|[^'\">])*)>/i", $html, $found);
    return array_map(
        fn (array $attribute): string => html_entity_decode($attribute['value'], ENT_QUOTES | ENT_HTML5),
        wp_kses_hair($found[1] ?? '', wp_allowed_protocols()),
    );
}
