<?php

/** What the site's own theme or plugins would bring. */

declare(strict_types=1);

add_action('init', function (): void {
    register_nav_menu('primary', 'Header');
    register_post_type('plant', [
        'label' => 'Plants',
        'public' => true,
        'show_in_rest' => true,
        'rest_base' => 'plants',
        'has_archive' => 'plants',
        'rewrite' => ['slug' => 'plants'],
    ]);
    register_block_type('gardens/members', [
        'render_callback' => fn (array $attributes, string $content): string =>
            is_user_logged_in() ? $content : '<p>Log in to read on.</p>',
    ]);
});

// Two ways in which membership plugins withhold text.
add_shortcode('members', fn (mixed $attributes, string $text): string => is_user_logged_in() ? $text : '');
add_filter('the_content', fn (string $html): string =>
    is_user_logged_in() ? $html : explode('<hr class="paywall">', $html)[0], 20);

add_filter('page_link', fn (string $link, int $id): string =>
    get_post($id)->post_title === 'Elsewhere' ? 'https://shop.example.org/a/long/way/off' : $link, 10, 2);

add_filter('traverser_redirect', fn (?array $redirect, string $path): ?array => match ($path) {
    '/shop' => ['to' => 'https://shop.example.org/seeds', 'permanent' => false],
    default => $redirect,
}, 10, 2);

// A test asks for a token that is too old already.
if (isset($_GET['expired'])) {
    add_filter('traverser_preview_seconds', fn (): int => -1);
}
