module embedded {
    exports library;
}
