<?php

// phpcs:disable PSR1.Files.SideEffects -- These two functions replace those of WordPress.

declare(strict_types=1);

function wp_mail(): bool
{
    return true;
}

/** No sample post, page or comment. */
function wp_install_defaults(): void
{
    wp_insert_term('Uncategorized', 'category');
}

define('WP_INSTALLING', true);
require "$argv[1]/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The installer would request the site, which is not up yet, to choose the permalinks.
add_filter('pre_http_request', fn (): WP_Error => new WP_Error('offline'));
wp_install('Harbour Gardens', 'admin', 'admin@example.org', true, '', 'admin');
update_option('permalink_structure', '/%postname%/');
