<?php

// phpcs:disable PSR1.Files.SideEffects -- WordPress wants this file to load it.

declare(strict_types=1);

$settings = json_decode(file_get_contents(__DIR__ . '/../settings.json'));

define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', "localhost:$settings->socket");
define('DB_CHARSET', 'utf8mb4');
define('AUTH_SALT', $settings->salt);
define('WP_HOME', $settings->url);
define('WP_SITEURL', $settings->url);
define('DISABLE_WP_CRON', true);
define('WP_HTTP_BLOCK_EXTERNAL', true);
// Anywhere else, application passwords need HTTPS.
define('WP_ENVIRONMENT_TYPE', 'local');
define('TRAVERSER_APP_URL', $settings->appUrl ?? "$settings->url/app");

$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';
