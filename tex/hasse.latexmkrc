# Rules for latexmk. Load them with this line in your latexmkrc; see docs/reference/builds.md.
#
#     read_first_rc_file_in_list(`kpsewhich hasse.latexmkrc` =~ /(.+)/);

use File::Basename qw(dirname);

add_cus_dep('poset', 'tikz', 0, 'hasse_draw_figure');
add_cus_dep('hasse', 'hasse-done', 0, 'hasse_draw_requests');
push @generated_exts, 'hasse', 'hasse-done';

# LaTeX stops at the first file that it misses, so each folder of new figures costs it a run.
$max_repeat = 12 if $max_repeat < 12;

# With a list, system starts no shell.
sub hasse_run {
    my $program = $ENV{HASSE} || 'hasse';
    my $status = system { $program } $program, @_;
    warn "Latexmk: cannot run $program: $!\n" if $status == -1;
    return $status;
}

sub hasse_draw {
    my $base = $_[0] =~ s{^-}{./-}r;
    return hasse_run(split(' ', $ENV{HASSE_FLAGS} // ''), '-o', "$base.tikz", "$base.poset");
}

# New figures in the same folder are drawn along with it. One of those that fails does not count
# until the document asks for it.
sub hasse_draw_figure {
    my ($base) = @_;
    my $is_new = !-e "$base.tikz";
    my $status = hasse_draw($base);
    return $status if $status || !$is_new;
    my $folder = dirname($base);
    opendir(my $listing, $folder) or return 0;
    for my $other (map { /(.+)\.poset$/ ? "$folder/$1" : () } sort readdir $listing) {
        hasse_draw($other) unless -e "$other.tikz";
    }
    return 0;
}

# A figure that cannot be drawn leaves its messages in the cache, and it is the next LaTeX run that
# fails on them. A failure here would block that run even after the source is mended.
sub hasse_all_answered {
    open(my $requests, '<', $_[0]) or return 0;
    my @entries = map { /^(\d+):([0-9A-F]{32}):/ ? "hasse-cache/$1-$2" : () } <$requests>;
    return !grep { !-e "$_.tex" && !-e "$_.msg" } @entries;
}

# When the cache has every figure, hasse need not be installed.
sub hasse_draw_requests {
    my ($base) = @_;
    my $status = -s "$base.hasse" ? hasse_run('latex', "$base.hasse" =~ s{^-}{./-}r) : 0;
    return $status if $status && !hasse_all_answered("$base.hasse");
    open(my $stamp, '>', "$base.hasse-done") or return 1;
    # When latexmk makes this rule anew, it compares whole seconds, and would take requests of the
    # stamp's second for answered. So the stamp is older than any.
    return close($stamp) && utime(86400, 86400, "$base.hasse-done") ? 0 : 1;
}

1;
