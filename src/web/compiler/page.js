// Tells emscripten's linker that the page_ functions of page.h are the worker's.
/* global mergeInto, LibraryManager, Module */
mergeInto(LibraryManager.library, {
    page_deliver: function (...values) {
        Module.page.deliver(...values);
    },
    page_message: function (...values) {
        Module.page.message(...values);
    },
    page_progress: function (stage) {
        Module.page.progress(stage);
    },
    page_normalize: function (...values) {
        return Module.page.normalize(...values);
    },
});
