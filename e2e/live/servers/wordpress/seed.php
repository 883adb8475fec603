<?php

/** A small site. Each user's login password is the name, and the application password is NAMEpassword. */

declare(strict_types=1);

require "$argv[1]/wp-load.php";
require ABSPATH . 'wp-admin/includes/admin.php';

wp_set_current_user(1);
update_option('blogdescription', 'A community garden by the sea');

foreach (['editor', 'contributor', 'subscriber'] as $role) {
    $user = wp_insert_user(['user_login' => $role, 'user_pass' => $role, 'role' => $role]);
    $password = fn (): string => "{$role}password";
    add_filter('random_password', $password);
    WP_Application_Passwords::create_new_application_password($user, ['name' => 'Application']);
    remove_filter('random_password', $password);
}
$editor = get_user_by('login', 'editor')->ID;

$block = fn (string $name, string $html, array $attributes = []): string =>
    get_comment_delimited_block_content($name, $attributes, $html) . "\n\n";
$text = fn (string $html): string => $block('core/paragraph', "<p>$html</p>");
$add = fn (string $title, string $content, array $fields = []): int => wp_insert_post(wp_slash([
    'post_type' => 'page',
    'post_status' => 'publish',
    'post_author' => $editor,
    'post_date' => '2024-03-01 09:00:00',
    'post_title' => $title,
    'post_content' => $content,
    ...$fields,
]));
$upload = function (string $name, callable $write): int {
    $file = wp_tempnam($name);
    $write($file);
    return media_handle_sideload(['name' => $name, 'tmp_name' => $file]);
};

$photo = $upload('beds.png', function (string $file): void {
    $image = imagecreate(900, 600);
    imagecolorallocate($image, 196, 226, 240);
    imagefilledellipse($image, 720, 130, 130, 130, imagecolorallocate($image, 250, 214, 110));
    imagefilledrectangle($image, 0, 300, 900, 600, imagecolorallocate($image, 104, 158, 96));
    $soil = imagecolorallocate($image, 112, 82, 60);
    foreach ([70, 340, 610] as $left) {
        imagefilledrectangle($image, $left, 390, $left + 220, 520, $soil);
    }
    imagepng($image, $file);
});
$alt = 'Three raised beds & the sun';
update_post_meta($photo, '_wp_attachment_image_alt', $alt);
$rules = $upload('rules.txt', fn (string $file) => file_put_contents($file, "Close the gate.\n"));
[$photoUrl, $rulesUrl, $url] = [wp_get_attachment_url($photo), wp_get_attachment_url($rules), home_url()];

$home = $add('Welcome', $text("A garden for everyone. <a href=\"$url/about/\">Read about us</a>."));
$news = $add('News', '', ['menu_order' => 3]);
update_option('show_on_front', 'page');
update_option('page_on_front', $home);
update_option('page_for_posts', $news);

$hours = $add('Hours', $text('Open from dawn to dusk.'), ['post_type' => 'wp_block']);
$image = "<figure class=\"wp-block-image\"><img src=\"$photoUrl\" alt=\"" . esc_attr($alt)
    . "\" class=\"wp-image-$photo\"/><figcaption>The <em>first</em> beds</figcaption></figure>";
$column = fn (string $inner): string => $block('core/column', "<div class=\"wp-block-column\">$inner</div>");
$about = $add('About us & the garden', implode([
    $block('core/heading', '<h2>What we do</h2>'),
    $text("Meet <a href=\"$url/about/team/\">the team</a>, and read <a href=\"$rulesUrl\">the rules</a>."),
    $block('core/columns', '<div class="wp-block-columns">' . implode([
        $column($block('core/list', '<ul><li>Vegetables</li><li>Herbs</li></ul>')),
        $column($block('core/image', $image, ['id' => $photo])),
    ]) . '</div>'),
    $block('core/block', '', ['ref' => $hours]),
    $block('gardens/notice', '<aside>Bring <strong>gloves</strong>.</aside>'),
    $block('gardens/map', '', ['zoom' => 14]),
    $block('gardens/members', $text('The shed code is 4711.')),
]), [
    'post_name' => 'about',
    'post_excerpt' => 'Who we are &amp; what we grow.',
    'menu_order' => 1,
    'meta_input' => ['_thumbnail_id' => $photo],
]);
$team = $add('Team', $text('Volunteers run the garden.'), ['post_parent' => $about, 'post_name' => 'crew']);
$add('Contact', $text('Write to the team.'), ['post_parent' => $team]);
wp_update_post(['ID' => $team, 'post_name' => 'team']);
$add('日本語', $text('ようこそ。'), ['post_parent' => $about]);

$plots = $add('Plots', $text('Each member tends one plot.'), ['menu_order' => 2]);
foreach (range(1, 25) as $number) {
    $add(sprintf('Plot %02d', $number), $text("Plot $number has four square metres."), ['post_parent' => $plots]);
}
$add('Contact', $text('Ask for a plot.'), ['post_parent' => $plots, 'menu_order' => 1]);

$add('Greenhouse', $text('Plans for a greenhouse.'), [
    'post_status' => 'draft',
    'post_name' => 'greenhouse',
    'post_parent' => $about,
]);
$board = $add('Board', $text('Minutes of the board.'), ['post_status' => 'private']);
$add('Elections', $text('Every member may vote.'), ['post_parent' => $board]);
$add('Seed swap', $text('The swap is behind the shed.'), ['post_password' => 'tomato', 'menu_order' => 4]);
$add('Rosemary', $text('Likes sun and poor soil.'), ['post_type' => 'plant']);

$seasons = wp_insert_term('Seasons', 'category')['term_id'];
$spring = wp_insert_term('Spring', 'category', ['parent' => $seasons, 'description' => 'Sowing time.'])['term_id'];
$article = fn (string $title, array $fields): int =>
    $add($title, $text("$title in the garden."), ['post_type' => 'post', 'post_category' => [$spring], ...$fields]);
foreach (range(1, 12) as $week) {
    $article("Week $week", ['post_date' => date('Y-m-d', strtotime("2024-02-23 +$week weeks")) . ' 00:00:00']);
}
$article('First harvest', [
    'post_date' => '2024-06-30 23:59:59',
    'post_category' => [$seasons],
    'tags_input' => ['Radishes'],
    'meta_input' => ['_wp_old_slug' => 'harvest', '_thumbnail_id' => $photo],
]);
$article('Open day', ['post_status' => 'draft', 'post_date' => '2024-07-01 09:00:00']);

$menu = wp_create_nav_menu('Main');
$link = fn (int $page, int $parent = 0): int => wp_update_nav_menu_item($menu, 0, [
    'menu-item-type' => 'post_type',
    'menu-item-object' => 'page',
    'menu-item-object-id' => $page,
    'menu-item-parent-id' => $parent,
    'menu-item-status' => 'publish',
]);
$link($team, $link($about));
array_map($link, [$plots, $news, $board]);
set_theme_mod('nav_menu_locations', ['primary' => $menu]);

flush_rewrite_rules(false);
