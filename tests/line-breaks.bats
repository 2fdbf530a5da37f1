#!/usr/bin/env bats
# Where a label may break into lines.
# shellcheck disable=SC2016 # dollar signs are TeX's

load helpers

@test "text breaks at spaces and after - _ and /, but leaves no single letter" {
    run -0 "$PROGRAMS/labels" broken <<'END'
sum-of-two
snake_case
"/usr/local/x_1 and/or
"long--dash p-group-theory
ää-ö-öö
"1/2
"--flag
x_12-ab
$ab-cd + ef$
END
    assert_same "$output" '{"sum-", "of-", "two"}
{"snake_", "case"}
{"/usr/", "local/x_1", "and/", "or"}
{"long--", "dash", "p-group-", "theory"}
{"ää-ö-", "öö"}
whole
whole
whole
whole'
}

@test "a broken name is written as it was read" {
    local source=$'a < b\na [label={"sum-of-", "two"}]'
    run -0 hasse_on "$source" -T poset
    assert_equal "${lines[-1]}" 'a [label={"sum-of-", "two"}]'
}
