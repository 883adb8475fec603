<?php

// phpcs:disable PSR1.Files.SideEffects -- A constant is how WordPress is told to load no plugin.

declare(strict_types=1);

$root = $_SERVER['DOCUMENT_ROOT'];
$path = explode('?', $_SERVER['REQUEST_URI'])[0];

// Without an application, a test logs in from its page and reads where the Preview button leads.
$isForTests = !isset(json_decode(file_get_contents("$root/../settings.json"))->appUrl);
if ($isForTests && !str_contains($path, '/wp-json') && isset($_SERVER['HTTP_ORIGIN'])) {
    header("Access-Control-Allow-Origin: {$_SERVER['HTTP_ORIGIN']}");
    header('Access-Control-Allow-Credentials: true');
    // WordPress would refuse an origin that is not its own.
    unset($_SERVER['HTTP_ORIGIN']);
    if (str_starts_with($path, '/app/')) {
        exit;
    }
}

if (is_file($root . rawurldecode($path)) || $path === '/wp-admin/') {
    return false;
}
if (str_starts_with($path, '/stock/')) {
    define('WPMU_PLUGIN_DIR', "$root/no-plugins");
    $_SERVER['REQUEST_URI'] = substr($_SERVER['REQUEST_URI'], strlen('/stock'));
}
unset($_SERVER['PATH_INFO']);
$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = '/index.php';
require "$root/index.php";
