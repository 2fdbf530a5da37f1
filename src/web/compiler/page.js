// Tells emscripten's linker that the page_ functions are those of page/program.ts.
/* global mergeInto, LibraryManager, Module */
mergeInto(LibraryManager.library, {
    page_deliver: function (...values) {
        Module.deliver(...values);
    },
    page_normalize: function (...values) {
        return Module.normalize(...values);
    },
});
