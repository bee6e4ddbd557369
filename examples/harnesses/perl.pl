# Perl, by PCRE2's rules: rapidtree check regex --full --dialect pcre2 --judge -- perl perl.pl
use strict;
use JSON::PP;
$| = 1;

my $json = JSON::PP->new->utf8->canonical;
while (my $line = <STDIN>) {
    my $question = $json->decode($line);
    my $regex = eval { qr/$question->{text}/a };
    my $reply = { error => "$@" };
    if ($regex) {
        my $spans;
        $spans = [ map { defined $-[$_] ? [ 0 + $-[$_], 0 + $+[$_] ] : undef } 0 .. $#+ ]
            if $question->{input} =~ $regex;
        $reply = { answer => $spans, units => "code-points" };
    }
    print $json->encode($reply), "\n";
}
