# For tests that build the program again. Compiling all of it would take longer than most files of
# tests do, and show nothing new.

# borrow_objects BUILD NAME puts the objects of the build under test into the folder BUILD, which
# make calls NAME. With them come their lists of headers, so make still misses a file that is lacking.
borrow_objects() {
    mkdir -p "$1"
    cp -R "${HASSE%/*}/src" "$1"
    find "$1/src" -name '*.d' -exec sed -i "1s|^[^ ]*/src/|$2/src/|" {} +
}
