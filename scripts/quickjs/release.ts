/** The release of QuickJS that native/quickjs/hooks.patch fits, as Debian distributes it. */
export const release = {
  suite: "trixie",
  tarball: "quickjs_2025.04.26.orig.tar.xz",
  sha256: "ec81da5b3249ed648dbc7df4a1654988910e66a118d9b71cb63534216efcfbbe",
};
