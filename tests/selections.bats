# Selections, and the statements that take them. Single cases are in the tables of tests/language/.

load helpers

@test "selections, covers, region and only agree with their definitions on random orders" {
    "$PROGRAMS/selections" random
}
